package org.coolflex.physics.district;

/**
 * How a temperature θ relaxes through one step towards an equilibrium that moves linearly. If z is the step over the
 * time constant and Δ a change over the step, the exact solution has
 *
 * <pre>mean θ = θ(0) + w(z)·Δθ − (w(z) − ½)·Δequilibrium</pre>
 *
 * The weight w runs from ½ for a slow temperature (the trapezoidal rule) to 1 for a stiff one (implicit Euler).
 */
final class Relaxation {
    /** Below this the closed form loses more to cancellation than its series does to truncation. */
    private static final double SERIES_BELOW = 1e-3;

    private Relaxation() {}

    static double weight(double z) {
        return z < SERIES_BELOW ? 0.5 + z / 12 : -1 / Math.expm1(-z) - 1 / z;
    }

    /** The same for inner loops, with z = conductance / inertia. It decays as Radau IIA does: L-stable, third order. */
    static double rationalWeight(double conductance, double inertia) {
        return (conductance + 3 * inertia) / (conductance + 6 * inertia);
    }
}
