package org.coolflex.benchmarks.control;

import java.util.Arrays;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Rules;
import org.coolflex.allocation.control.core.Schedule;
import org.coolflex.allocation.control.core.Strategy;
import org.coolflex.allocation.control.core.simulation.ControlRun;
import org.coolflex.allocation.control.core.simulation.Scenario;
import org.coolflex.evaluation.fleet.core.FleetGroups;
import org.coolflex.physics.Direction;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;

/** The generated fleet of Ding and others at 34 °C, with an hour's order of 580 kW for each 6,000 units. */
record PaperCase(FleetModel fleet, int[] groupOfUnit) {
    static final int STEP_SECONDS = 10;
    static final Scenario AS_MODELLED = new Scenario(Scenario.Start.TELEMETRY, 0, 0, 0, 1);

    private static final int ORDER_STEPS = 360;
    private static final int GROUPS = 3;

    static PaperCase of(int units, long seed) {
        FleetModel fleet = ExampleFleet.ON_OFF_SKEWED.model(units, seed);
        return new PaperCase(fleet, FleetGroups.of(fleet, GROUPS, seed).groupOfUnit());
    }

    static ControlRun run(Mandate mandate, Scenario scenario) {
        return ControlRun.simulate(mandate, scenario, (step, units, on) -> {}, progress -> {});
    }

    double orderKw() {
        return 580.0 * fleet.size() / 6000;
    }

    /** The order begins with the horizon. Rooms may be 1 K warmer for a reduction, and 1 K cooler for an increase. */
    Mandate mandate(Direction direction, Strategy strategy, boolean preTransfer, int hours) {
        double[] outdoorC = new double[hours * ORDER_STEPS];
        double[] orderKw = new double[outdoorC.length];
        Arrays.fill(outdoorC, ExampleFleet.ON_OFF_SKEWED.outdoorC());
        Arrays.fill(orderKw, 0, ORDER_STEPS, orderKw());
        double dropK = direction == Direction.INCREASE ? 1 : 0;
        return new Mandate(
                fleet,
                groupOfUnit,
                new Rules(direction, strategy, preTransfer, STEP_SECONDS, 1, dropK, 180, 0),
                new Schedule(outdoorC, new double[outdoorC.length], orderKw));
    }
}
