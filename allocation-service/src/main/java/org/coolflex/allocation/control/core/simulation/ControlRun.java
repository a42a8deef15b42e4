package org.coolflex.allocation.control.core.simulation;

import java.util.BitSet;
import java.util.function.DoubleConsumer;
import org.coolflex.allocation.control.core.Decision;
import org.coolflex.allocation.control.core.FleetControl;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Memory;
import org.coolflex.allocation.control.core.Readings;

/**
 * A controller's run against a simulated fleet.
 *
 * @param exhaustedSteps the steps in which the controller found too few units that it might switch
 */
public record ControlRun(Delivery delivery, ControlCheck check, double preparationMinutes, BitSet exhaustedSteps) {
    /** Hears of the units that changed state at the start of a step; {@code on} has every unit's new state. */
    @FunctionalInterface
    public interface Log {
        void changed(int step, int[] units, boolean[] on);
    }

    /** Names the units to switch. */
    @FunctionalInterface
    interface Steering {
        int[] switched(int step, Readings readings);
    }

    public static ControlRun simulate(Mandate mandate, Scenario scenario, Log log, DoubleConsumer progress) {
        FleetControl control = new FleetControl(mandate);
        Memory memory = control.newMemory();
        BitSet exhausted = new BitSet();
        Steering steering = (step, readings) -> {
            progress.accept((double) step / mandate.schedule().steps());
            Decision decision = control.decide((double) step * mandate.rules().stepSeconds(), readings, memory);
            exhausted.set(step, decision.exhausted());
            return decision.switched();
        };
        ControlRun run = steered(mandate, scenario, steering, log);
        return new ControlRun(run.delivery, run.check, memory.preparationMinutes(), exhausted);
    }

    static ControlRun steered(Mandate mandate, Scenario scenario, Steering steering, Log log) {
        Plant plant = new Plant(mandate, scenario);
        Audit audit = new Audit(mandate, plant.readings());
        for (int step = 0; step < mandate.schedule().steps(); step++) {
            int[] changed = plant.advance(step, steering.switched(step, plant.readings()));
            audit.watch(step, plant.readings());
            log.changed(step, changed, plant.readings().on());
        }
        Delivery delivery = audit.delivery();
        return new ControlRun(delivery, audit.check(delivery, plant.readings()), 0, new BitSet());
    }
}
