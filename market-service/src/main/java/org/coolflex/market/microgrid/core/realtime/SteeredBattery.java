package org.coolflex.market.microgrid.core.realtime;

import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.qp.BalanceProgram;
import org.coolflex.market.microgrid.core.qp.Series;
import org.coolflex.market.microgrid.core.qp.Store;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Dispatch;

/**
 * The battery over the horizon. It ends no emptier than the plan has it then: otherwise what it holds would be worth
 * nothing after four hours, and every step would drain it.
 */
final class SteeredBattery {
    /** Opposite flows below this share of the rating are the interior point's rounding. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Battery battery;
    private final double costPerKw;
    private final Series chargeKw;
    private final Series dischargeKw;

    SteeredBattery(BalanceProgram program, StepProblem problem, List<BatteryMode> modes) {
        Horizon horizon = problem.horizon();
        Dispatch planned = horizon.plan().dispatch();
        Tracking tracking = problem.tracking();
        battery = problem.site().battery().startingAt(problem.state().batteryKwh());
        costPerKw = Horizon.STEP_HOURS * problem.tariff().batteryCostPerKwh();
        double[] inflowKwh = new double[Horizon.STEPS];
        inflowKwh[0] = battery.initialKwh();
        Store store = program.store(1, inflowKwh, Math.max(1, Math.max(battery.chargeKw(), battery.dischargeKw())));
        chargeKw = store.flow(battery.after(0, 1, 0, Horizon.STEP_HOURS), 1)
                .tracking(horizon.of(planned.chargeKw()), tracking.charge());
        dischargeKw = store.flow(battery.after(0, 0, 1, Horizon.STEP_HOURS), -1)
                .tracking(horizon.of(planned.dischargeKw()), tracking.discharge());
        double[] plannedKwh = IntStream.range(0, Horizon.STEPS)
                .mapToDouble(horizon::batteryKwh)
                .toArray();
        Series inRangeKwh = store.level(1).tracking(plannedKwh, tracking.batteryLevel());
        Series overKwh = store.level(1);
        Series underKwh = store.level(-1);
        double pricePerKwh = Horizon.STEP_HOURS * problem.penalties().batteryPerKwhHour();
        for (int t = 0; t < Horizon.STEPS; t++) {
            double leastKwh = t == Horizon.STEPS - 1 ? battery.withinRange(plannedKwh[t]) : battery.minKwh();
            inRangeKwh.set(t, leastKwh, battery.maxKwh(), 0);
            overKwh.set(t, 0, Math.max(0, battery.initialKwh() - battery.maxKwh()), pricePerKwh);
            underKwh.set(t, 0, leastKwh - Math.min(battery.initialKwh(), battery.minKwh()), pricePerKwh);
        }
        allow(modes);
    }

    void allow(List<BatteryMode> modes) {
        for (int t = 0; t < Horizon.STEPS; t++) {
            chargeKw.set(t, 0, modes.get(t) == BatteryMode.DISCHARGE ? 0 : battery.chargeKw(), costPerKw);
            dischargeKw.set(t, 0, modes.get(t) == BatteryMode.CHARGE ? 0 : battery.dischargeKw(), costPerKw);
        }
    }

    /** The modes, with each step in which the solution both charges and discharges held to its net direction. */
    List<BatteryMode> resolved(List<BatteryMode> modes) {
        double negligibleKw = NEGLIGIBLE * Math.max(battery.chargeKw(), battery.dischargeKw());
        return IntStream.range(0, Horizon.STEPS)
                .mapToObj(t -> Math.min(chargeKw.values()[t], dischargeKw.values()[t]) <= negligibleKw
                        ? modes.get(t)
                        : netKw(t) > 0 ? BatteryMode.CHARGE : BatteryMode.DISCHARGE)
                .toList();
    }

    double[] chargeKw() {
        return IntStream.range(0, Horizon.STEPS)
                .mapToDouble(t -> Math.max(0, netKw(t)))
                .toArray();
    }

    double[] dischargeKw() {
        return IntStream.range(0, Horizon.STEPS)
                .mapToDouble(t -> Math.max(0, -netKw(t)))
                .toArray();
    }

    double[] levelKwh() {
        double[] levelKwh = new double[Horizon.STEPS];
        for (int t = 0; t < levelKwh.length; t++) {
            levelKwh[t] = battery.after(
                    t == 0 ? battery.initialKwh() : levelKwh[t - 1],
                    Math.max(0, netKw(t)),
                    Math.max(0, -netKw(t)),
                    Horizon.STEP_HOURS);
        }
        return levelKwh;
    }

    private double netKw(int step) {
        return chargeKw.values()[step] - dischargeKw.values()[step];
    }
}
