package org.coolflex.market.microgrid.core.dayahead;

import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.physics.room.Room;

/**
 * All the rooms seen as one battery that leaks (Sun and others, equations 24–26). It is empty at the upper comfort limit
 * of an occupied room, and its energy is the electricity that the cold in it is worth.
 *
 * @param leakageHours the rooms' time constants {@code R·C}, as the rate at which the full store leaks
 * @param storedKwh at the end of each hour
 * @param fixedLoadKw the power that holds every room at its upper limit
 */
public record RoomStorage(double capacityKwh, double leakageHours, double[] storedKwh, double[] fixedLoadKw) {

    public static RoomStorage of(Plan plan) {
        Conditions conditions = plan.problem().conditions();
        double[] storedKwh = new double[conditions.steps()];
        double[] fixedLoadKw = new double[conditions.steps()];
        double capacityKwh = 0;
        double leakKw = 0;
        for (Cohort cohort : plan.cohorts()) {
            RoomGroup group = plan.problem().site().groups().get(cohort.group());
            Room room = group.room();
            double maxC = group.comfort().maxC();
            double kwhPerK = cohort.count() * room.capacityKjPerK() / 3600 / room.eer();
            double kwPerK = cohort.count() / (room.resistanceKPerKw() * room.eer());
            capacityKwh += kwhPerK * (maxC - group.comfort().minC());
            leakKw += kwPerK * (maxC - group.comfort().minC());
            for (int t = 0; t < storedKwh.length; t++) {
                storedKwh[t] += kwhPerK * (maxC - cohort.schedule().indoorC()[t]);
                fixedLoadKw[t] += kwPerK
                        * (room.settledC(0, conditions.outdoorC()[t], conditions.irradianceWPerM2()[t]) - maxC);
            }
        }
        return new RoomStorage(capacityKwh, leakKw > 0 ? capacityKwh / leakKw : 0, storedKwh, fixedLoadKw);
    }
}
