package org.coolflex.physics.district;

/** Moves one block through time in equal steps. Arrays follow the order of its buildings. For one thread at a time. */
public interface Integrator {
    BlockModel model();

    /** Takes one step with each building's electric power held as given. */
    void step(BlockState state, Conditions weather, double[] powerKw);

    /** Takes one step of the baseline, in which thermostats hold their setpoints, and fills in the power they drew. */
    void stepAtSetpoints(BlockState state, Conditions weather, double[] powerKw);

    /** The state at the start of the horizon, after the baseline has run through the warm-up. */
    default BlockState warmUp(StepWeather weather) {
        BlockState state = model().initialState(weather.warmUp().get(0).outdoorC());
        double[] powerKw = new double[model().size()];
        for (Conditions conditions : weather.warmUp()) {
            stepAtSetpoints(state, conditions, powerKw);
        }
        return state;
    }
}
