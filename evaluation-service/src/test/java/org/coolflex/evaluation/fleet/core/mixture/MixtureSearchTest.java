package org.coolflex.evaluation.fleet.core.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import smile.math.MathEx;

class MixtureSearchTest {
    @Test
    void bicFindsThreeSeparateClouds() {
        Random random = new Random(1);
        double[][] points = IntStream.range(0, 900)
                .mapToObj(i -> new double[] {8 * (i % 3) + random.nextGaussian(), random.nextGaussian(), 2})
                .toArray(double[][]::new);

        assertThat(MixtureSearch.fit(points, null, 1, share -> {}).size()).isEqualTo(3);
    }

    /** K-means cannot part a narrow cloud from a wide one around it; only EM that runs to its end does. */
    @Test
    void emSeparatesCloudsThatShareACentre() {
        Random random = new Random(1);
        double[][] points = IntStream.range(0, 1000)
                .mapToObj(i -> new double[] {(i % 2 == 0 ? 1 : 10) * random.nextGaussian()})
                .toArray(double[][]::new);
        Mixture mixture = MixtureSearch.fit(points, 2, 1, share -> {});

        double[] shares = mixture.responsibilities(new double[] {0});

        assertThat(MathEx.max(shares)).isCloseTo(10.0 / 11, within(0.03));
    }

    /** Points at ±3 have a variance of 9, so {@code −2·ln L = n·(ln(2π·9) + 1)}, with two parameters. */
    @Test
    void bicCountsParametersAndIsInTheDatasOwnUnits() {
        double[][] points = IntStream.range(0, 100)
                .mapToObj(i -> new double[] {i % 2 == 0 ? 3 : -3, 7})
                .toArray(double[][]::new);

        assertThat(MixtureSearch.fit(points, 1, 1, share -> {}).bic())
                .isCloseTo(2 * Math.log(100) + 100 * (Math.log(18 * Math.PI) + 1), within(1e-3));
    }
}
