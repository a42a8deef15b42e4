package org.coolflex.market.coordination.core;

import org.coolflex.market.microgrid.core.qp.BalanceProgram;
import org.coolflex.market.microgrid.core.qp.Series;
import org.coolflex.market.microgrid.core.qp.Store;
import org.coolflex.market.microgrid.core.site.Battery;

/** The site's half of a round: a convex programme, in which the battery may charge and discharge at once. */
final class SiteResponse {
    private SiteResponse() {}

    /** The total reduction {@code z} that minimises {@code site cost(z) + price·z + penalty/2·‖z − offeredKw‖²}. */
    static double[] wantedKw(SiteProblem site, double[] offeredKw, double[] pricePerKwh, double penalty) {
        var program = new BalanceProgram(site.loadKw(), site.sizeKw());
        Series bought = program.flow(-1);
        Series pv = program.flow(-1);
        // A store that keeps nothing from hour to hour: its level is the load that is neither reduced nor shed.
        Store load = program.store(0, site.loadKw(), site.sizeKw());
        Series served = load.level(1);
        Series shed = load.flow(-1, -1);
        Series reduced = load.flow(-1, -1).tracking(offeredKw, penalty / 2);
        for (int t = 0; t < site.hours(); t++) {
            double loadKw = site.loadKw()[t];
            bought.set(t, 0, site.importLimitKw(), site.pricePerKwh()[t]);
            pv.set(t, 0, site.pvKw()[t], 0);
            served.set(t, 0, 2 * site.sizeKw(), 0);
            shed.set(t, 0, loadKw, site.sheddingCostPerKwh());
            reduced.set(t, 0, loadKw, pricePerKwh[t]);
        }
        addBattery(program, site);
        program.solve(site.priceScale());
        return reduced.values();
    }

    private static void addBattery(BalanceProgram program, SiteProblem site) {
        Battery battery = site.battery();
        double sizeKw = Math.max(battery.chargeKw(), battery.dischargeKw());
        if (battery.chargeKw() == 0 || battery.dischargeKw() == 0 || battery.minKwh() == battery.maxKwh()) {
            return;
        }
        Store store = program.store(1, new double[site.hours()], sizeKw);
        Series gained = store.level(1);
        Series charge = store.flow(battery.efficiency(), 1);
        Series discharge = store.flow(-1 / battery.efficiency(), -1);
        for (int t = 0; t < site.hours(); t++) {
            charge.set(t, 0, battery.chargeKw(), site.batteryCostPerKwh());
            discharge.set(t, 0, battery.dischargeKw(), site.batteryCostPerKwh());
            if (t < site.hours() - 1) {
                gained.set(t, battery.minKwh() - battery.initialKwh(), battery.maxKwh() - battery.initialKwh(), 0);
            }
        }
    }
}
