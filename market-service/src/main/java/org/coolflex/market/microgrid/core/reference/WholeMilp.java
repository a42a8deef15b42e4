package org.coolflex.market.microgrid.core.reference;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.physics.room.Room;

/**
 * The day-ahead model as Sun and others print it, with hard limits and a variable for every room. It shares only the
 * input records with the planner, which tests and benchmarks hold against it. Benchmarks are built without test code, so it
 * lies here.
 */
public final class WholeMilp implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final MPSolver solver;
    private final PlanProblem problem;
    private final double largeKw;
    private final MPConstraint[] balance;

    /** The model on one of OR-Tools' solvers, with the problem's windows measured from the baseline. */
    public WholeMilp(String engine, PlanProblem problem, double[] baselineKw) {
        Loader.loadNativeLibraries();
        this.solver = MPSolver.createSolver(engine);
        this.problem = problem;
        Conditions conditions = problem.conditions();
        Battery battery = problem.site().battery();
        largeKw = problem.site().mostHvacKw()
                + battery.chargeKw()
                + battery.dischargeKw()
                + Arrays.stream(conditions.loadKw()).max().orElseThrow()
                + Arrays.stream(conditions.pvKw()).max().orElseThrow();
        balance = Arrays.stream(conditions.loadKw())
                .mapToObj(kw -> solver.makeConstraint(kw, kw))
                .toArray(MPConstraint[]::new);
        addGrid(baselineKw);
        addBattery(battery);
        problem.site()
                .groups()
                .forEach(group -> IntStream.range(0, group.count()).forEach(room -> addRoom(group)));
    }

    public MPSolver solver() {
        return solver;
    }

    private void addGrid(double[] baselineKw) {
        Tariff tariff = problem.tariff();
        MPVariable peak = variable(0, INFINITY, tariff.peakChargePerKw());
        MPVariable[] buy = new MPVariable[balance.length];
        MPVariable[] sell = new MPVariable[balance.length];
        for (int t = 0; t < balance.length; t++) {
            buy[t] = variable(0, problem.site().importLimitKw(), tariff.pricePerKwh()[t] + tariff.feePerKwh());
            sell[t] = variable(0, problem.site().exportLimitKw(), -tariff.exportPerKwh(t));
            balance[t].setCoefficient(buy[t], 1);
            balance[t].setCoefficient(sell[t], -1);
            balance[t].setCoefficient(variable(0, problem.conditions().pvKw()[t], 0), 1);
            atMost(tariff.peakSoFarKw(), Map.of(buy[t], 1.0, peak, -1.0));
            if (tariff.separateExportPerKwh() != null) {
                notBoth(buy[t], largeKw, sell[t], largeKw);
            }
        }
        for (RegulationWindow window : problem.regulation()) {
            MPVariable kw =
                    variable(0, window.maxKw(), -window.pricePerKwh() * (window.endHour() - window.firstHour()));
            MPVariable offered = solver.makeBoolVar("");
            offOrBetween(kw, offered, window.minKw(), window.maxKw());
            for (int t = window.firstHour(); t < window.endHour(); t++) {
                atMost(2 * largeKw - baselineKw[t], Map.of(buy[t], -1.0, sell[t], 1.0, kw, 1.0, offered, 2 * largeKw));
            }
        }
    }

    private void addBattery(Battery battery) {
        MPVariable before = variable(battery.initialKwh(), battery.initialKwh(), 0);
        for (MPConstraint hour : balance) {
            MPVariable charge = variable(0, INFINITY, problem.tariff().batteryCostPerKwh());
            MPVariable discharge = variable(0, INFINITY, problem.tariff().batteryCostPerKwh());
            MPVariable after = variable(battery.minKwh(), battery.maxKwh(), 0);
            notBoth(charge, battery.chargeKw(), discharge, battery.dischargeKw());
            atMost(
                            0,
                            Map.of(
                                    after,
                                    1.0,
                                    before,
                                    -1.0,
                                    charge,
                                    -battery.efficiency(),
                                    discharge,
                                    1 / battery.efficiency()))
                    .setLb(0);
            hour.setCoefficient(charge, -1);
            hour.setCoefficient(discharge, 1);
            before = after;
        }
        before.setBounds(battery.initialKwh(), battery.initialKwh());
    }

    private void addRoom(RoomGroup group) {
        Room room = group.room();
        double kept = Math.exp(-3600 / (room.resistanceKPerKw() * room.capacityKjPerK()));
        MPVariable before = variable(group.initialC(), group.initialC(), 0);
        MPVariable[] on = solver.makeBoolVarArray(balance.length);
        for (int t = 0; t < balance.length; t++) {
            MPVariable kw = variable(0, room.ratedKw(), 0);
            MPVariable after =
                    variable(group.comfort().minAt(t + 1), group.comfort().maxAt(t + 1), 0);
            offOrBetween(kw, on[t], group.minKw(), room.ratedKw());
            double gainKw =
                    room.gainKw() + room.solarM2() * problem.conditions().irradianceWPerM2()[t] / 1000;
            double driveK = (1 - kept) * (problem.conditions().outdoorC()[t] + room.resistanceKPerKw() * gainKw);
            atMost(driveK, Map.of(after, 1.0, before, -kept, kw, (1 - kept) * room.resistanceKPerKw() * room.eer()))
                    .setLb(driveK);
            if (t > 0) {
                MPVariable switched = variable(0, 1, problem.tariff().switchCost());
                atMost(0, Map.of(on[t], 1.0, on[t - 1], -1.0, switched, -1.0));
                atMost(0, Map.of(on[t], -1.0, on[t - 1], 1.0, switched, -1.0));
            }
            balance[t].setCoefficient(kw, -1);
            before = after;
        }
    }

    private void offOrBetween(MPVariable kw, MPVariable on, double leastKw, double mostKw) {
        atMost(0, Map.of(kw, 1.0, on, -mostKw));
        atMost(0, Map.of(kw, -1.0, on, leastKw));
    }

    private void notBoth(MPVariable one, double oneMost, MPVariable other, double otherMost) {
        MPVariable first = solver.makeBoolVar("");
        atMost(0, Map.of(one, 1.0, first, -oneMost));
        atMost(otherMost, Map.of(other, 1.0, first, otherMost));
    }

    private MPVariable variable(double lower, double upper, double cost) {
        MPVariable variable = solver.makeNumVar(lower, upper, "");
        solver.objective().setCoefficient(variable, cost);
        return variable;
    }

    private MPConstraint atMost(double limit, Map<MPVariable, Double> terms) {
        MPConstraint row = solver.makeConstraint(-INFINITY, limit);
        terms.forEach(row::setCoefficient);
        return row;
    }

    @Override
    public void close() {
        solver.delete();
    }
}
