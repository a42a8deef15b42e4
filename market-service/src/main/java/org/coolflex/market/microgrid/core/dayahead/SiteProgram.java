package org.coolflex.market.microgrid.core.dayahead;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.linear.BatteryVariables;
import org.coolflex.market.microgrid.core.linear.LinearProgram;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;

/**
 * A stage's programme without the rooms, of which it knows only their total power (Sun and others, equations 1–4 and
 * 29–31). Its choices are the battery's modes, the windows to offer in, and the direction of flow wherever exports earn
 * more than imports cost.
 */
final class SiteProgram {
    private static final double INFINITY = LinearProgram.INFINITY;
    private static final double WHOLE = 1e-9;

    private final LinearProgram program;
    private final Stage stage;
    private final MPVariable[] importKw;
    private final MPVariable[] exportKw;
    private final MPVariable[] pvKw;
    private final MPVariable[] hvacKw;
    private final MPVariable[] unservedKw;
    private final BatteryVariables battery;
    private final List<MPVariable> regulationKw = new ArrayList<>();
    private final List<MPVariable> offering = new ArrayList<>();
    private final List<MPVariable> choices = new ArrayList<>();

    SiteProgram(LinearProgram program, Stage stage) {
        this.program = program;
        this.stage = stage;
        int hours = stage.hours();
        Site site = stage.problem().site();
        Tariff tariff = stage.problem().tariff();
        importKw = new MPVariable[hours];
        exportKw = new MPVariable[hours];
        pvKw = new MPVariable[hours];
        hvacKw = new MPVariable[hours];
        unservedKw = new MPVariable[hours];
        battery = BatteryVariables.add(
                program,
                site.battery(),
                hours,
                tariff.batteryCostPerKwh(),
                stage.penalties().batteryPerKwhHour());
        choices.addAll(List.of(battery.charging()));
        MPVariable abovePeakKw = program.variable(0, INFINITY, tariff.peakChargePerKw());
        double mostHvacKw = site.mostHvacKw();
        for (int t = 0; t < hours; t++) {
            addHour(t, mostHvacKw);
            program.row(-INFINITY, tariff.peakSoFarKw()).plus(1, importKw[t]).plus(-1, abovePeakKw);
        }
        stage.windows().forEach(this::addWindow);
    }

    private void addHour(int t, double mostHvacKw) {
        Site site = stage.problem().site();
        Tariff tariff = stage.problem().tariff();
        double loadKw = stage.problem().conditions().loadKw()[t];
        double availableKw = stage.problem().conditions().pvKw()[t];
        double mostImportKw = Math.min(
                site.importLimitKw(), loadKw + mostHvacKw + site.battery().chargeKw());
        double mostExportKw = Math.min(
                site.exportLimitKw(), Math.max(0, availableKw + site.battery().dischargeKw() - loadKw));
        importKw[t] = program.variable(0, mostImportKw, tariff.importPerKwh(t));
        exportKw[t] = program.variable(0, mostExportKw, -tariff.exportPerKwh(t));
        pvKw[t] = program.variable(0, availableKw, 0);
        hvacKw[t] = program.variable(0, mostHvacKw, 0);
        unservedKw[t] = program.variable(
                0,
                Math.max(0, loadKw + mostHvacKw - site.importLimitKw()),
                stage.penalties().unservedPerKwh());
        program.row(loadKw, loadKw)
                .plus(1, importKw[t])
                .plus(1, pvKw[t])
                .plus(1, battery.dischargeKw()[t])
                .plus(1, unservedKw[t])
                .plus(-1, exportKw[t])
                .plus(-1, hvacKw[t])
                .plus(-1, battery.chargeKw()[t]);
        if (tariff.rewardsLoop(t)) {
            MPVariable importing = program.choice();
            choices.add(importing);
            program.row(-INFINITY, 0).plus(1, importKw[t]).plus(-mostImportKw, importing);
            program.row(-INFINITY, mostExportKw).plus(1, exportKw[t]).plus(mostExportKw, importing);
            // Whole choices imply these two; they keep a fractional one from earning much by a loop.
            program.row(-INFINITY, 0)
                    .plus(1, importKw[t])
                    .plus(-loadKw, importing)
                    .plus(-1, hvacKw[t])
                    .plus(-1, battery.chargeKw()[t]);
            program.row(-INFINITY, availableKw - loadKw)
                    .plus(1, exportKw[t])
                    .plus(availableKw - loadKw, importing)
                    .plus(-1, battery.dischargeKw()[t])
                    .plus(-1, unservedKw[t]);
        }
    }

    private void addWindow(RegulationWindow window) {
        double mostKw = IntStream.range(window.firstHour(), window.endHour())
                .mapToDouble(t -> Math.max(0, importKw[t].ub() - stage.baselineKw()[t]))
                .reduce(window.maxKw(), Math::min);
        MPVariable kw = program.variable(0, mostKw, -window.revenuePerKw());
        MPVariable offered = program.choice();
        program.row(-INFINITY, 0).plus(1, kw).plus(-mostKw, offered);
        program.row(0, INFINITY).plus(1, kw).plus(-window.minKw(), offered);
        for (int t = window.firstHour(); t < window.endHour(); t++) {
            // Without an offer the floor drops to the least net import that there can be.
            double leastKw = -exportKw[t].ub();
            program.row(leastKw, INFINITY)
                    .plus(1, importKw[t])
                    .plus(-1, exportKw[t])
                    .plus(-1, kw)
                    .plus(leastKw - stage.baselineKw()[t], offered);
        }
        regulationKw.add(kw);
        offering.add(offered);
        choices.add(offered);
    }

    MPVariable hvacKw(int hour) {
        return hvacKw[hour];
    }

    /** The solution's choices, rounded. */
    BitSet choices() {
        var taken = new BitSet();
        IntStream.range(0, choices.size())
                .forEach(i -> taken.set(i, choices.get(i).solutionValue() > 0.5));
        return taken;
    }

    void fix(BitSet taken) {
        for (int i = 0; i < choices.size(); i++) {
            double value = taken.get(i) ? 1 : 0;
            choices.get(i).setBounds(value, value);
        }
    }

    /** Whether a relaxed solution could be carried out as it is. */
    boolean isPossible() {
        for (int t = 0; t < stage.hours(); t++) {
            if (both(battery.chargeKw()[t], battery.dischargeKw()[t])
                    || (stage.problem().tariff().rewardsLoop(t) && both(importKw[t], exportKw[t]))) {
                return false;
            }
        }
        return IntStream.range(0, offering.size())
                .allMatch(w -> offering.get(w).solutionValue() > 1 - WHOLE
                        || regulationKw.get(w).solutionValue() < WHOLE);
    }

    /** The part of the solution's value that is the price of broken limits. */
    double penalty() {
        return stage.penalties().unservedPerKwh()
                        * Arrays.stream(LinearProgram.values(unservedKw)).sum()
                + stage.penalties().batteryPerKwhHour()
                        * Arrays.stream(LinearProgram.values(battery.outsideKwh()))
                                .sum();
    }

    Dispatch dispatch() {
        return new Dispatch(
                        LinearProgram.values(importKw),
                        LinearProgram.values(exportKw),
                        LinearProgram.values(pvKw),
                        LinearProgram.values(battery.chargeKw()),
                        LinearProgram.values(battery.dischargeKw()),
                        LinearProgram.values(battery.levelKwh()),
                        LinearProgram.values(hvacKw),
                        LinearProgram.values(unservedKw))
                .netted();
    }

    /** The offer in each of the problem's windows; the first stage makes none. */
    double[] regulationKw() {
        double[] offersKw = new double[stage.problem().regulation().size()];
        for (int w = 0; w < regulationKw.size(); w++) {
            double kw = regulationKw.get(w).solutionValue();
            offersKw[w] = kw > Dispatch.TOLERANCE_KW ? kw : 0;
        }
        return offersKw;
    }

    private static boolean both(MPVariable one, MPVariable other) {
        return Math.min(one.solutionValue(), other.solutionValue()) > WHOLE;
    }
}
