package org.coolflex.market.microgrid.core.pricing;

import java.util.List;
import java.util.function.Supplier;
import org.coolflex.market.microgrid.core.site.Schedule;

/**
 * A schedule for every member of one bundle, as the master problem sees it: their total power and their own costs.
 *
 * @param schedules works the members' schedules out again; keeping them for every column would fill the memory
 */
public record Column(
        int bundle, double[] powerKw, double switching, double discomfort, Supplier<List<Schedule>> schedules) {

    static Column of(int bundle, List<Member> members, List<Schedule> chosen, Supplier<List<Schedule>> again) {
        double[] powerKw = new double[chosen.get(0).powerKw().length];
        double switching = 0;
        double discomfort = 0;
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Schedule schedule = chosen.get(i);
            for (int t = 0; t < powerKw.length; t++) {
                powerKw[t] += member.count() * schedule.powerKw()[t];
            }
            switching += member.count() * member.problem().switching(schedule);
            discomfort += member.count() * member.problem().discomfort(schedule);
        }
        return new Column(bundle, powerKw, switching, discomfort, again);
    }

    double cost(double[] pricePerKwh) {
        double cost = switching + discomfort;
        for (int t = 0; t < powerKw.length; t++) {
            cost += pricePerKwh[t] * powerKw[t];
        }
        return cost;
    }
}
