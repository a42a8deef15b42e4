package org.coolflex.market.microgrid.core.realtime;

import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.qp.BalanceProgram;
import org.coolflex.market.microgrid.core.qp.Series;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;

/** The connection and the panels over the horizon. */
final class SteeredGrid {
    private final Series importKw;
    private final Series newPeakKw;
    private final Series exportKw;
    private final Series pvKw;
    private final Series unservedKw;
    /** Import that an award asks for but nothing can use: it is in {@code importKw}, and does not flow. */
    private final Series shortfallKw;

    SteeredGrid(BalanceProgram program, StepProblem problem) {
        importKw = program.flow(-1);
        newPeakKw = program.flow(-1);
        exportKw = program.flow(1);
        pvKw = program.flow(-1);
        unservedKw = program.flow(-1);
        shortfallKw = program.flow(1);
        Site site = problem.site();
        Tariff tariff = problem.tariff();
        Penalties penalties = problem.penalties();
        Dispatch planned = problem.horizon().plan().dispatch();
        double[] plannedExportKw = problem.horizon().of(planned.exportKw());
        double paidPeakKw = tariff.peakChargePerKw() > 0
                ? Math.max(tariff.peakSoFarKw(), planned.peakImportKw())
                : Double.POSITIVE_INFINITY;
        // Limits that nothing can reach leave an interior point the space it needs.
        double amplyKw = 1
                + site.mostHvacKw()
                + site.battery().chargeKw()
                + site.battery().dischargeKw();
        for (int t = 0; t < Horizon.STEPS; t++) {
            double availableKw = problem.conditions().pvKw()[t];
            double floorKw = problem.horizon().floorKw(t);
            double beyondKw = amplyKw + problem.conditions().loadKw()[t] + Math.max(0, floorKw);
            double mostImportKw = Math.min(site.importLimitKw(), beyondKw);
            double importPrice = Horizon.STEP_HOURS * tariff.importPerKwh(t);
            double exportPrice = Horizon.STEP_HOURS * tariff.exportPerKwh(t);
            if (tariff.rewardsLoop(t)) {
                // Two such prices are not convex, so both directions take the price of the one that was planned.
                importPrice = plannedExportKw[t] > 0 ? exportPrice : importPrice;
                exportPrice = importPrice;
            }
            importKw.set(t, Math.max(0, floorKw), Math.min(mostImportKw, paidPeakKw), importPrice);
            newPeakKw.set(t, 0, Math.max(0, mostImportKw - paidPeakKw), importPrice + tariff.peakChargePerKw());
            exportKw.set(
                    t,
                    0,
                    Math.min(Math.min(site.exportLimitKw(), amplyKw + availableKw), Math.max(0, -floorKw)),
                    -exportPrice);
            pvKw.set(t, 0, availableKw, 0);
            unservedKw.set(t, 0, beyondKw - mostImportKw, Horizon.STEP_HOURS * penalties.unservedPerKwh());
            shortfallKw.set(
                    t, 0, Double.isFinite(floorKw) ? beyondKw : 0, Horizon.STEP_HOURS * penalties.regulationPerKwh());
        }
    }

    Dispatch dispatch(SteeredBattery battery, double[] hvacKw) {
        double[] drawnKw = IntStream.range(0, Horizon.STEPS)
                .mapToDouble(t -> importKw.values()[t]
                        + newPeakKw.values()[t]
                        - shortfallKw.values()[t])
                .toArray();
        return new Dispatch(
                        drawnKw,
                        exportKw.values(),
                        pvKw.values(),
                        battery.chargeKw(),
                        battery.dischargeKw(),
                        battery.levelKwh(),
                        hvacKw,
                        unservedKw.values())
                .netted();
    }

    double[] shortfallKw() {
        return shortfallKw.values();
    }
}
