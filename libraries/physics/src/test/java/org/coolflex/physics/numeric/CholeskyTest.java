package org.coolflex.physics.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CholeskyTest {
    private static final double ROUNDING = 1e-11;

    @Test
    void solvesADefiniteSystem() {
        double[][] triangle = {{4}, {12, 37}, {-16, -43, 98}};
        double[] x = {4 + 2 * 12 - 3 * 16, 12 + 2 * 37 - 3 * 43, -16 - 2 * 43 + 3 * 98};

        Cholesky.factor(triangle);
        Cholesky.solve(triangle, x);

        assertThat(x).containsExactly(new double[] {1, 2, 3}, within(ROUNDING));
    }

    @Test
    void dropsAnEquationThatRepeatsAnother() {
        double[][] triangle = {{2}, {2, 2}, {0, 0, 5}};
        double[] x = {6, 6, 10};

        Cholesky.factor(triangle);
        Cholesky.solve(triangle, x);

        assertThat(x).containsExactly(new double[] {0, 3, 2}, within(ROUNDING));
    }
}
