package org.coolflex.thermal.simulation.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PearsonTest {
    @Test
    void matchesAnscombesFirstSet() {
        double[] x = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
        double[] y = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};

        assertThat(Pearson.correlation(x, y)).isEqualTo(0.8164);
    }

    @Test
    void saysNothingOfTwoPointsOrAConstant() {
        assertThat(Pearson.correlation(new double[] {1, 2}, new double[] {3, 5}))
                .isNull();
        assertThat(Pearson.correlation(new double[] {0.1, 0.1, 0.1}, new double[] {3, 5, 4}))
                .isNull();
    }
}
