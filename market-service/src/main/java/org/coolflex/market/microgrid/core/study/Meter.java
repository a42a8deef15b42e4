package org.coolflex.market.microgrid.core.study;

import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;

/** Carries out setpoints under the real sun, and settles the difference from the plan at the real-time price. */
final class Meter {
    private final StudyProblem study;
    private final Site site;
    private double cost;
    private double peakKw;
    private double curtailedKwh;
    private double exportedKwh;
    private double unservedKwh;
    private double shortfallKwh;
    private double forfeited;

    Meter(StudyProblem study, Site site) {
        this.study = study;
        this.site = site;
        this.peakKw = study.tariff().peakSoFarKw();
    }

    /**
     * Runs the first step of a horizon, which is quarter hour {@code now} of the study. The grid takes up the error in
     * PV, unless the setpoints curtail it or a limit or an award does.
     */
    void run(Horizon horizon, int now, Dispatch setpoints, int step, double forecastPvKw) {
        double availableKw = study.conditions().pvKw()[now];
        double batteryKw = setpoints.chargeKw()[step] - setpoints.dischargeKw()[step];
        double demandKw = study.conditions().loadKw()[now] + setpoints.hvacKw()[step] + batteryKw;
        boolean curtailing = setpoints.pvKw()[step] < forecastPvKw - Dispatch.TOLERANCE_KW * (1 + forecastPvKw);
        double allowedKw = Math.min(availableKw, curtailing ? setpoints.pvKw()[step] : availableKw);
        double floorKw = horizon.floorKw(0);
        double pvKw = Math.max(0, Math.min(allowedKw, demandKw - Math.max(floorKw, -site.exportLimitKw())));
        double netKw = Math.max(-site.exportLimitKw(), Math.min(site.importLimitKw(), demandKw - pvKw));
        peakKw = Math.max(peakKw, netKw);
        curtailedKwh += Horizon.STEP_HOURS * (availableKw - pvKw);
        exportedKwh += Horizon.STEP_HOURS * Math.min(pvKw, Math.max(0, -netKw));
        unservedKwh += Horizon.STEP_HOURS * Math.max(0, demandKw - pvKw - netKw);
        settle(horizon, now, netKw, Math.abs(batteryKw));
    }

    private void settle(Horizon horizon, int now, double netKw, double batteryKw) {
        Plan plan = horizon.plan();
        Dispatch planned = plan.dispatch();
        int hour = horizon.quarter() / Horizon.PER_HOUR;
        Tariff tariff =
                study.tariff().withPrices(study.realTimePerKwh(), study.tariff().separateExportPerKwh());
        cost += Horizon.STEP_HOURS
                * (tariff.importPerKwh(now) * (Math.max(0, netKw) - planned.importKw()[hour])
                        - tariff.exportPerKwh(now) * (Math.max(0, -netKw) - planned.exportKw()[hour])
                        + tariff.batteryCostPerKwh()
                                * (batteryKw - planned.chargeKw()[hour] - planned.dischargeKw()[hour]));
        for (int w = 0; w < plan.regulationKw().length; w++) {
            RegulationWindow window = plan.problem().regulation().get(w);
            if (window.covers(hour)) {
                double awardKw = plan.regulationKw()[w];
                double missingKwh =
                        Horizon.STEP_HOURS * Math.min(awardKw, Math.max(0, plan.baselineKw()[hour] + awardKw - netKw));
                shortfallKwh += missingKwh;
                forfeited += window.pricePerKwh() * missingKwh;
            }
        }
    }

    Reading read() {
        double peakCharge =
                study.tariff().peakChargePerKw() * (peakKw - study.tariff().peakSoFarKw());
        return new Reading(cost, peakKw, peakCharge, curtailedKwh, exportedKwh, unservedKwh, shortfallKwh, forfeited);
    }

    /** The totals so far; {@code forfeited} is the revenue of the regulation that was not delivered. */
    record Reading(
            double cost,
            double peakKw,
            double peakCharge,
            double curtailedKwh,
            double exportedKwh,
            double unservedKwh,
            double shortfallKwh,
            double forfeited) {}
}
