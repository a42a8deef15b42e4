package org.coolflex.thermal.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coolflex.physics.district.Block;
import org.coolflex.thermal.district.core.DistrictReader;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.coolflex.thermal.district.core.MappedDistrict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleDistrictTest {
    @Test
    void isCleanAndHoldsDenseTallAndSparseLowBlocks(@TempDir Path folder) throws IOException {
        Path file = new ExampleDistrict(203, 5, 1).writeTo(folder.resolve("example.geojson"));

        MappedDistrict district = DistrictReader.read(file, DistrictSettings.DEFAULTS);

        List<Block> blocks = district.model().blocks();
        assertThat(district.warnings()).isEmpty();
        assertThat(blocks).extracting(block -> block.buildings().size()).containsExactly(41, 41, 41, 40, 40);
        assertThat(blocks.stream().map(Block::aggregator).distinct()).hasSize(4);
        assertThat(blocks.get(0).planDensity()).isGreaterThan(2 * blocks.get(2).planDensity());
        assertThat(blocks.get(0).meanHeightM()).isGreaterThan(5 * blocks.get(2).meanHeightM());
    }

    @Test
    void followsItsSeed() {
        assertThat(new ExampleDistrict(20, 2, 1).model())
                .isEqualTo(new ExampleDistrict(20, 2, 1).model())
                .isNotEqualTo(new ExampleDistrict(20, 2, 2).model());
    }
}
