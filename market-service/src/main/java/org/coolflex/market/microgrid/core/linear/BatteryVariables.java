package org.coolflex.market.microgrid.core.linear;

import com.google.ortools.linearsolver.MPVariable;
import org.coolflex.market.microgrid.core.site.Battery;

/**
 * A battery over hourly steps of a linear programme (Sun and others, equations 9–15 and 28). It ends where it began.
 * One that begins outside its range goes no further out, pays for every hour there, and may end at the range's edge.
 *
 * @param charging each hour's mode: 1 allows charging, and 0 discharging
 * @param outsideKwh how far the level lies outside the range
 */
public record BatteryVariables(
        MPVariable[] chargeKw,
        MPVariable[] dischargeKw,
        MPVariable[] levelKwh,
        MPVariable[] charging,
        MPVariable[] outsideKwh) {

    /** Adds the battery to the programme, with a cost on each kWh in or out and on each kWh-hour outside its range. */
    public static BatteryVariables add(
            LinearProgram program, Battery battery, int hours, double costPerKwh, double outsidePerKwhHour) {
        var added = new BatteryVariables(
                new MPVariable[hours],
                new MPVariable[hours],
                new MPVariable[hours],
                new MPVariable[hours],
                new MPVariable[hours]);
        double initialKwh = battery.initialKwh();
        double targetKwh = battery.withinRange(initialKwh);
        for (int t = 0; t < hours; t++) {
            boolean last = t == hours - 1;
            MPVariable charge = program.variable(0, battery.chargeKw(), costPerKwh);
            MPVariable discharge = program.variable(0, battery.dischargeKw(), costPerKwh);
            MPVariable level = program.variable(
                    Math.min(initialKwh, last ? targetKwh : battery.minKwh()),
                    Math.max(initialKwh, last ? targetKwh : battery.maxKwh()),
                    0);
            MPVariable mode = program.choice();
            MPVariable outside = program.variable(0, Math.abs(targetKwh - initialKwh), outsidePerKwhHour);
            double knownKwh = t == 0 ? initialKwh : 0;
            Row stored = program.row(knownKwh, knownKwh)
                    .plus(1, level)
                    .plus(-battery.efficiency(), charge)
                    .plus(1 / battery.efficiency(), discharge);
            if (t > 0) {
                stored.plus(-1, added.levelKwh[t - 1]);
            }
            program.row(battery.minKwh(), battery.maxKwh())
                    .plus(1, level)
                    .plus(Math.signum(targetKwh - initialKwh), outside);
            program.row(-LinearProgram.INFINITY, 0).plus(1, charge).plus(-battery.chargeKw(), mode);
            program.row(-LinearProgram.INFINITY, battery.dischargeKw())
                    .plus(1, discharge)
                    .plus(battery.dischargeKw(), mode);
            added.chargeKw[t] = charge;
            added.dischargeKw[t] = discharge;
            added.levelKwh[t] = level;
            added.charging[t] = mode;
            added.outsideKwh[t] = outside;
        }
        return added;
    }
}
