package org.coolflex.physics.district;

import java.util.List;

/**
 * The weather of a run, step by step.
 *
 * @param warmUp the steps of the {@value #WARM_UP_HOURS} hours before the start
 * @param horizon the steps from the start on
 */
public record StepWeather(int stepMinutes, List<Conditions> warmUp, List<Conditions> horizon) {
    public static final int WARM_UP_HOURS = 24;

    public StepWeather {
        warmUp = List.copyOf(warmUp);
        horizon = List.copyOf(horizon);
    }

    /** The number of steps in the horizon. */
    public int steps() {
        return horizon.size();
    }

    public double stepSeconds() {
        return stepMinutes * 60.0;
    }

    public double stepHours() {
        return stepMinutes / 60.0;
    }
}
