package org.coolflex.thermal.district.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class BlockFormerTest {
    private final List<Coordinate> centres = new ArrayList<>();

    @Test
    void aGapPartsClustersAndAStrayJoinsTheNearest() {
        grid(0, 4, 4, 30);
        grid(300, 5, 5, 30);
        centres.add(new Coordinate(600, 0));

        assertThat(sizes(former().natural())).containsExactly(16, 26);
    }

    @Test
    void widelySpacedBuildingsStillCluster() {
        grid(0, 3, 3, 100);
        grid(600, 3, 4, 100);

        assertThat(sizes(former().natural())).containsExactly(9, 12);
    }

    @Test
    void aLongClusterIsCutUntilNoPartIsAKilometreAcross() {
        grid(0, 100, 3, 30);

        assertThat(sizes(former().natural())).containsExactly(75, 75, 75, 75);
    }

    @Test
    void aFarStrayIsABlockOfItsOwn() {
        grid(0, 5, 5, 30);
        centres.add(new Coordinate(5000, 0));

        assertThat(sizes(former().natural())).containsExactly(25, 1);
    }

    @Test
    void fewerBlocksJoinTheNearestClustersWhole() {
        grid(0, 4, 4, 30);
        grid(400, 5, 5, 30);
        grid(3000, 3, 3, 30);

        assertThat(sizes(former().exactly(2))).containsExactly(41, 9);
    }

    @Test
    void anyCountHoldsEachBuildingOnceEvenWhereCentresCoincide() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            centres.add(new Coordinate(300 * random.nextInt(8), 300 * random.nextInt(8)));
        }
        for (int count = 1; count <= centres.size(); count++) {
            List<int[]> blocks = former().exactly(count);

            assertThat(sizes(blocks)).hasSize(count).doesNotContain(0);
            assertThat(blocks.stream().flatMapToInt(Arrays::stream).sorted().toArray())
                    .isEqualTo(IntStream.range(0, centres.size()).toArray());
        }
    }

    private void grid(double eastM, int columns, int rows, double pitchM) {
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                centres.add(new Coordinate(eastM + column * pitchM, row * pitchM));
            }
        }
    }

    private BlockFormer former() {
        return new BlockFormer(centres.toArray(Coordinate[]::new), 1000);
    }

    private static List<Integer> sizes(List<int[]> blocks) {
        return blocks.stream().map(block -> block.length).toList();
    }
}
