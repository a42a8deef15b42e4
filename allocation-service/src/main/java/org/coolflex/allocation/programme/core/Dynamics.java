package org.coolflex.allocation.programme.core;

/**
 * How an equivalent building and its microclimate answer a change in power: x(t+1) = A(t)·x(t) + b(t)·u(t) from
 * x(0) = 0, where x holds the four temperatures' deviations in K and u the power's in kW. The wind makes A and b differ
 * from step to step.
 *
 * @param transition A of each step, row by row
 * @param input b of each step
 */
public record Dynamics(double[][] transition, double[][] input) {

    public static final int INDOOR = 0;
    public static final int ENVELOPE = 1;
    public static final int GROUND = 2;
    public static final int CANOPY = 3;
    public static final int STATES = 4;

    public int steps() {
        return input.length;
    }

    /** The power that moves the indoor air by one kelvin in one step: the natural unit of this building's power. */
    public double kwPerK() {
        return -1 / input[0][INDOOR];
    }

    /** One temperature's deviation at the end of each step, for the powers that start at {@code offset}. */
    public double[] response(int state, double[] deviationKw, int offset) {
        double[] response = new double[steps()];
        double[] x = new double[STATES];
        for (int t = 0; t < response.length; t++) {
            Matrix4.advance(transition[t], x, input[t], deviationKw[offset + t]);
            response[t] = x[state];
        }
        return response;
    }

    /** The transpose of {@link #response}: what each step's kilowatt adds to a weighted sum of one temperature. */
    double[] sensitivity(int state, double[] weights, int offset) {
        double[] sensitivity = new double[steps()];
        double[] adjoint = new double[STATES];
        for (int t = sensitivity.length - 1; t >= 0; t--) {
            adjoint[state] += weights[offset + t];
            sensitivity[t] = Matrix4.dot(input[t], adjoint);
            Matrix4.retreat(transition[t], adjoint, input[t], 0);
        }
        return sensitivity;
    }
}
