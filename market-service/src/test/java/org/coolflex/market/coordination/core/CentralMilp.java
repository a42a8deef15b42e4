package org.coolflex.market.coordination.core;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coolflex.market.microgrid.core.site.Battery;

/** The whole problem with everyone's data, written apart from the product's programmes and given to another solver. */
final class CentralMilp {
    private CentralMilp() {}

    static double cost(SiteProblem site, Map<String, Offer> offers) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("CBC");
        var exact = new MPSolverParameters();
        try {
            Battery battery = site.battery();
            List<MPConstraint> levels = new ArrayList<>();
            for (int t = 0; t < site.hours(); t++) {
                levels.add(
                        t == site.hours() - 1
                                ? solver.makeConstraint(0, 0)
                                : solver.makeConstraint(
                                        battery.minKwh() - battery.initialKwh(),
                                        battery.maxKwh() - battery.initialKwh()));
            }
            for (int t = 0; t < site.hours(); t++) {
                double loadKw = site.loadKw()[t];
                MPConstraint balance = solver.makeConstraint(loadKw, loadKw);
                MPConstraint unserved = solver.makeConstraint(0, loadKw);
                supply(solver, balance, site.importLimitKw(), site.pricePerKwh()[t]);
                supply(solver, balance, site.pvKw()[t], 0);
                unserved.setCoefficient(supply(solver, balance, loadKw, site.sheddingCostPerKwh()), 1);
                for (Offer offer : offers.values()) {
                    unserved.setCoefficient(
                            supply(solver, balance, offer.potentialKw()[t], offer.compensationPerKwh()), 1);
                }
                MPVariable out = supply(solver, balance, battery.dischargeKw(), site.batteryCostPerKwh());
                MPVariable in = supply(solver, balance, battery.chargeKw(), site.batteryCostPerKwh());
                balance.setCoefficient(in, -1);
                for (MPConstraint level : levels.subList(t, site.hours())) {
                    level.setCoefficient(in, battery.efficiency());
                    level.setCoefficient(out, -1 / battery.efficiency());
                }
                MPConstraint oneMode = solver.makeConstraint(0, 1);
                oneMode.setCoefficient(switchFor(solver, in), 1);
                oneMode.setCoefficient(switchFor(solver, out), 1);
            }
            exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-7);
            if (solver.solve(exact) != MPSolver.ResultStatus.OPTIMAL) {
                throw new IllegalStateException("The central programme was not solved");
            }
            return solver.objective().value();
        } finally {
            exact.delete();
            solver.delete();
        }
    }

    private static MPVariable supply(MPSolver solver, MPConstraint balance, double mostKw, double pricePerKwh) {
        MPVariable flow = solver.makeNumVar(0, mostKw, "");
        balance.setCoefficient(flow, 1);
        solver.objective().setCoefficient(flow, pricePerKwh);
        return flow;
    }

    private static MPVariable switchFor(MPSolver solver, MPVariable flow) {
        MPVariable on = solver.makeBoolVar("");
        MPConstraint link = solver.makeConstraint(-MPSolver.infinity(), 0);
        link.setCoefficient(flow, 1);
        link.setCoefficient(on, -flow.ub());
        return on;
    }
}
