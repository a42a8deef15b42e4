package org.coolflex.market.microgrid.core.realtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.jspecify.annotations.Nullable;

/** Measured temperatures, each of one room or of all the rooms of a group. A room's own outranks its group's. */
public final class Measurements {
    private final Map<Integer, Double> byGroup = new HashMap<>();
    private final Map<Integer, NavigableMap<Integer, Double>> byRoom = new HashMap<>();

    /** Records a temperature, and returns false if there is one already. */
    public boolean add(int group, @Nullable Integer room, double indoorC) {
        return (room == null
                        ? byGroup.put(group, indoorC)
                        : byRoom.computeIfAbsent(group, none -> new TreeMap<>()).put(room, indoorC))
                == null;
    }

    /** The runs with these temperatures in place of the estimates. */
    public List<State.Run> applyTo(List<State.Run> estimates, Plan plan) {
        List<State.Run> runs = new ArrayList<>();
        for (State.Run run : estimates) {
            int group = plan.cohorts().get(run.cohort()).group();
            double othersC = byGroup.getOrDefault(group, run.indoorC());
            int next = run.firstRoom();
            int end = next + run.count();
            for (var measured : byRoom.getOrDefault(group, Collections.emptyNavigableMap())
                    .subMap(next, end)
                    .entrySet()) {
                append(runs, new State.Run(run.cohort(), next, measured.getKey() - next, othersC));
                append(runs, new State.Run(run.cohort(), measured.getKey(), 1, measured.getValue()));
                next = measured.getKey() + 1;
            }
            append(runs, new State.Run(run.cohort(), next, end - next, othersC));
        }
        return runs;
    }

    private static void append(List<State.Run> runs, State.Run run) {
        State.Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last.cohort() == run.cohort() && last.indoorC() == run.indoorC()) {
            runs.set(
                    runs.size() - 1,
                    new State.Run(last.cohort(), last.firstRoom(), last.count() + run.count(), last.indoorC()));
        } else if (run.count() > 0) {
            runs.add(run);
        }
    }
}
