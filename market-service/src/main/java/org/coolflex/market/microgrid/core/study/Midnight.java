package org.coolflex.market.microgrid.core.study;

import java.util.ArrayList;
import java.util.List;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Site;

/**
 * What one day hands to the next. The rooms of a group pass on their mean temperature, which keeps their energy.
 *
 * @param peakKw the highest planned import so far
 */
record Midnight(double batteryKwh, double[] indoorC, double peakKw) {
    static Midnight first(Site site) {
        return new Midnight(
                site.battery().initialKwh(),
                site.groups().stream().mapToDouble(RoomGroup::initialC).toArray(),
                0);
    }

    static Midnight after(Plan plan, State last) {
        List<RoomGroup> groups = plan.problem().site().groups();
        double[] indoorC = new double[groups.size()];
        for (State.Run run : last.runs()) {
            int group = plan.cohorts().get(run.cohort()).group();
            indoorC[group] += run.indoorC() * run.count() / groups.get(group).count();
        }
        return new Midnight(
                last.batteryKwh(),
                indoorC,
                Math.max(plan.problem().tariff().peakSoFarKw(), plan.dispatch().peakImportKw()));
    }

    /** The site as it begins a day. */
    Site site(Site site, StudyProblem.Day day) {
        List<RoomGroup> groups = new ArrayList<>();
        for (RoomGroup group : site.groups()) {
            groups.add(group.starting(indoorC[groups.size()], group.comfort().slice(day.firstHour(), day.hours())));
        }
        return site.with(site.battery().startingAt(batteryKwh), groups);
    }

    State state(Plan plan) {
        return new State(
                batteryKwh,
                State.initial(plan).runs().stream()
                        .map(run -> new State.Run(
                                run.cohort(),
                                run.firstRoom(),
                                run.count(),
                                indoorC[plan.cohorts().get(run.cohort()).group()]))
                        .toList());
    }
}
