package org.coolflex.market.coordination.core;

import com.google.ortools.linearsolver.MPVariable;
import java.util.Optional;
import org.coolflex.market.microgrid.core.linear.BatteryVariables;
import org.coolflex.market.microgrid.core.linear.LinearProgram;

/** The site's programme once the reductions are settled. Shedding always makes a plan possible. */
final class SiteModel {
    private static final int MOST_NODES = 2000;

    private final BatteryVariables battery;
    private final MPVariable[] bought;
    private final MPVariable[] pv;
    private final MPVariable[] shed;

    private SiteModel(LinearProgram program, SiteProblem site) {
        int hours = site.hours();
        battery = BatteryVariables.add(program, site.battery(), hours, site.batteryCostPerKwh(), 0);
        bought = new MPVariable[hours];
        pv = new MPVariable[hours];
        shed = new MPVariable[hours];
        for (int t = 0; t < hours; t++) {
            double loadKw = site.loadKw()[t];
            bought[t] = program.variable(0, site.importLimitKw(), site.pricePerKwh()[t]);
            pv[t] = program.variable(0, site.pvKw()[t], 0);
            shed[t] = program.variable(0, loadKw, site.sheddingCostPerKwh());
            program.row(loadKw, loadKw)
                    .plus(1, bought[t])
                    .plus(1, pv[t])
                    .plus(1, shed[t])
                    .plus(1, battery.dischargeKw()[t])
                    .plus(-1, battery.chargeKw()[t]);
        }
    }

    /**
     * The cheapest plan in which the battery never charges and discharges at once. Its flows always come from the
     * simplex method: agreed reductions tend to sit within the integer solver's tolerance of the import limit.
     */
    static SitePlan cheapest(SiteProblem site) {
        try (var program = LinearProgram.relaxed()) {
            var model = new SiteModel(program, site);
            double relaxedCost = program.solve();
            SitePlan relaxed = model.plan(relaxedCost, relaxedCost);
            if (relaxed.simultaneousKw() == 0) {
                return relaxed;
            }
            // Should the integer solver fail, the relaxation's net flows give the modes, and its cost is the bound.
            SitePlan guide = withWholeModes(site).orElse(relaxed);
            for (int t = 0; t < site.hours(); t++) {
                double mode = guide.chargeKw()[t] > guide.dischargeKw()[t] ? 1 : 0;
                model.battery.charging()[t].setBounds(mode, mode);
            }
            double cost = program.solve();
            return model.plan(cost, Math.min(cost, guide.bound()));
        }
    }

    private static Optional<SitePlan> withWholeModes(SiteProblem site) {
        try (var program = LinearProgram.integral(MOST_NODES)) {
            var model = new SiteModel(program, site);
            return program.trySolve() ? Optional.of(model.plan(program.value(), program.bound())) : Optional.empty();
        }
    }

    private SitePlan plan(double cost, double bound) {
        return new SitePlan(
                LinearProgram.values(bought),
                LinearProgram.values(pv),
                LinearProgram.values(battery.chargeKw()),
                LinearProgram.values(battery.dischargeKw()),
                LinearProgram.values(battery.levelKwh()),
                LinearProgram.values(shed),
                cost,
                bound);
    }
}
