package org.coolflex.market.microgrid.core.dayahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.physics.room.RoomStep;

/**
 * Runs a plan's powers through the room and battery models, sharing nothing with the programmes that made it, and
 * measures what it finds.
 */
public final class Replay {
    private final Plan plan;
    private final Site site;
    private final Conditions conditions;
    private final double[] hvacKw;
    private final List<Discomfort> discomfort = new ArrayList<>();
    private double limitKw;
    private double temperatureErrorK;

    private Replay(Plan plan) {
        this.plan = plan;
        this.site = plan.problem().site();
        this.conditions = plan.problem().conditions();
        this.hvacKw = new double[conditions.steps()];
    }

    public static DayAheadCheck of(Plan plan) {
        var replay = new Replay(plan);
        plan.cohorts().forEach(replay::runRooms);
        return replay.runSite();
    }

    /** The replay of a plan that is about to be used, which must have no fault. */
    public static DayAheadCheck require(Plan plan) {
        DayAheadCheck check = of(plan);
        if (!check.passes()) {
            throw new IllegalStateException("The plan failed its replay: " + check);
        }
        return check;
    }

    private void runRooms(Cohort cohort) {
        RoomGroup group = site.groups().get(cohort.group());
        RoomStep hour = group.room().step(3600);
        double indoorC = group.initialC();
        double worstK = 0;
        double kelvinHours = 0;
        for (int t = 0; t < hvacKw.length; t++) {
            double kw = cohort.schedule().powerKw()[t];
            boolean on = cohort.schedule().isOn(t);
            keepWithin(kw, on ? group.minKw() : 0, on ? group.maxKw() : 0);
            hvacKw[t] += cohort.count() * kw;
            double outdoorC = conditions.outdoorC()[t];
            indoorC = hour.airC(
                    indoorC,
                    indoorC,
                    group.room().settledC(kw, outdoorC, conditions.irradianceWPerM2()[t]),
                    outdoorC);
            temperatureErrorK = Math.max(
                    temperatureErrorK, Math.abs(indoorC - cohort.schedule().indoorC()[t]));
            double excessK = group.comfort().excessK(indoorC, t + 1);
            worstK = Math.max(worstK, excessK);
            kelvinHours += excessK;
        }
        if (worstK > Comfort.TOLERANCE_K) {
            discomfort.add(new Discomfort(cohort.count(), worstK, kelvinHours));
        }
    }

    private DayAheadCheck runSite() {
        Dispatch flows = plan.dispatch();
        Battery battery = site.battery();
        double levelKwh = battery.initialKwh();
        double balanceKw = 0;
        double levelErrorKwh = 0;
        double outsideKwh = Math.abs(levelKwh - battery.withinRange(levelKwh));
        for (int t = 0; t < hvacKw.length; t++) {
            double chargeKw = flows.chargeKw()[t];
            double dischargeKw = flows.dischargeKw()[t];
            keepWithin(flows.importKw()[t], 0, site.importLimitKw());
            keepWithin(flows.exportKw()[t], 0, flows.importKw()[t] > 0 ? 0 : site.exportLimitKw());
            keepWithin(flows.pvKw()[t], 0, conditions.pvKw()[t]);
            keepWithin(chargeKw, 0, battery.chargeKw());
            keepWithin(dischargeKw, 0, battery.dischargeKw());
            keepWithin(Math.min(chargeKw, dischargeKw), 0, 0);
            double suppliedKw = flows.netImportKw(t) + flows.pvKw()[t] + dischargeKw + flows.unservedKw()[t];
            balanceKw = Math.max(balanceKw, Math.abs(suppliedKw - conditions.loadKw()[t] - hvacKw[t] - chargeKw));
            levelKwh = battery.after(levelKwh, chargeKw, dischargeKw, 1);
            levelErrorKwh = Math.max(levelErrorKwh, Math.abs(levelKwh - flows.batteryKwh()[t]));
            outsideKwh = Math.max(outsideKwh, Math.abs(levelKwh - battery.withinRange(levelKwh)));
        }
        return new DayAheadCheck(
                balanceKw,
                limitKw,
                temperatureErrorK,
                levelErrorKwh,
                regulationShortfallKw(),
                discomfort.stream().mapToInt(Discomfort::rooms).sum(),
                discomfort.stream().mapToDouble(Discomfort::worstK).max().orElse(0),
                discomfort.stream()
                        .mapToDouble(each -> each.rooms * each.kelvinHours)
                        .sum(),
                outsideKwh,
                levelKwh - battery.initialKwh(),
                Arrays.stream(flows.unservedKw()).sum());
    }

    private double regulationShortfallKw() {
        double shortfallKw = 0;
        for (int w = 0; w < plan.regulationKw().length; w++) {
            RegulationWindow window = plan.problem().regulation().get(w);
            double kw = plan.regulationKw()[w];
            for (int t = window.firstHour(); t < window.endHour() && kw > 0; t++) {
                double deliveredKw = Math.min(window.maxKw(), plan.dispatch().netImportKw(t) - plan.baselineKw()[t]);
                shortfallKw = Math.max(shortfallKw, Math.max(kw, window.minKw()) - deliveredKw);
            }
        }
        return shortfallKw;
    }

    private void keepWithin(double kw, double leastKw, double mostKw) {
        limitKw = Math.max(limitKw, Math.max(leastKw - kw, kw - mostKw));
    }

    private record Discomfort(int rooms, double worstK, double kelvinHours) {}
}
