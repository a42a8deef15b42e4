package org.coolflex.allocation.control.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.allocation.control.core.simulation.Scenario;
import org.coolflex.physics.Direction;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;

/** The generated fleet of Ding and others at 34 °C, in steps of 10 s, with orders for it. */
public final class Cases {
    public static final int STEP_SECONDS = 10;
    public static final int STEPS_PER_MINUTE = 60 / STEP_SECONDS;
    public static final int LOCKOUT_SECONDS = 180;
    public static final double OUTDOOR_C = 34;
    public static final double ORDER_KW = 580;
    public static final double ROUNDING = 1e-6;
    public static final FleetModel PAPER = ExampleFleet.ON_OFF_SKEWED.model(6000, 1);
    public static final Scenario AS_MODELLED = new Scenario(Scenario.Start.TELEMETRY, 0, 0, 0, 1);

    private Cases() {}

    /** Rooms may be 1 K warmer, and for an increase 1 K cooler. */
    public static Rules rules(Direction direction, Strategy strategy, boolean preTransfer) {
        return new Rules(
                direction,
                strategy,
                preTransfer,
                STEP_SECONDS,
                1,
                direction == Direction.INCREASE ? 1 : 0,
                LOCKOUT_SECONDS,
                0);
    }

    public static Rules priority() {
        return rules(Direction.REDUCE, Strategy.PRIORITY, true);
    }

    /** An order that begins with the horizon, for units in three arbitrary groups. */
    public static Mandate mandate(FleetModel fleet, Rules rules, double kw, int orderMinutes, int minutes) {
        double[] outdoorC = new double[minutes * STEPS_PER_MINUTE];
        double[] orderKw = new double[outdoorC.length];
        Arrays.fill(outdoorC, OUTDOOR_C);
        Arrays.fill(orderKw, 0, orderMinutes * STEPS_PER_MINUTE, kw);
        int[] groups = IntStream.range(0, fleet.size()).map(unit -> unit % 3).toArray();
        return new Mandate(fleet, groups, rules, new Schedule(outdoorC, new double[outdoorC.length], orderKw));
    }

    public static ControlRun run(Mandate mandate, Scenario scenario) {
        return ControlRun.simulate(mandate, scenario, (step, units, on) -> {}, progress -> {});
    }

    /** Units of 1 kW in rooms set to 26 °C, each drawing 0.25 kW on average and warming by 1 K an hour at rest. */
    public static FleetModel alike(boolean on, double... indoorC) {
        Room room = new Room(8, 3600, 4, 1, 0, 0, null);
        return FleetModel.of(
                1,
                0,
                IntStream.range(0, indoorC.length)
                        .mapToObj(unit ->
                                new FleetModel.Unit("u" + unit, room, 26, 1, 2, on ? 1 : 0, indoorC[unit], true, on))
                        .toList());
    }
}
