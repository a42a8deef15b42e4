package org.coolflex.allocation.programme.core;

import java.util.stream.IntStream;
import org.coolflex.physics.Direction;

/** An order on the step grid, from {@code fromStep} up to but not including {@code toStep}. */
public record Order(int fromStep, int toStep, Direction direction, double minKw, double maxKw) {

    public IntStream steps() {
        return IntStream.range(fromStep, toStep);
    }

    /** A constant order for the same window. */
    public Order sized(double kw) {
        return new Order(fromStep, toStep, direction, kw, kw);
    }
}
