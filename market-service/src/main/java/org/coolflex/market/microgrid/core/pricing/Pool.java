package org.coolflex.market.microgrid.core.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.physics.district.AcrossCores;

/**
 * What is known of how the rooms answer prices. Each question gives columns, which are things that the rooms can do,
 * and a cut, which says what they cannot. Members are summed into a fixed number of bundles, so the master problem is
 * as small for ten thousand rooms as for fifty.
 */
public final class Pool {
    private static final int MOST_BUNDLES = 32;
    private static final double SAME_COST = 1e-11;

    private final List<List<Member>> bundles = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final Runnable heartbeat;

    /** Whatever the rooms do, their own costs plus their power at these prices come to at least {@code bound}. */
    public record Cut(double[] pricePerKwh, double bound) {}

    private record Answer(Column column, double bound) {}

    /** The heartbeat is run often, and may throw to stop the work. */
    public Pool(List<Member> members, Runnable heartbeat) {
        this.heartbeat = heartbeat;
        int count = Math.min(MOST_BUNDLES, members.size());
        for (int bundle = 0; bundle < count; bundle++) {
            bundles.add(members.subList(bundle * members.size() / count, (bundle + 1) * members.size() / count));
        }
    }

    public List<List<Member>> bundles() {
        return bundles;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Cut> cuts() {
        return cuts;
    }

    /** Adds a known schedule for each member, in their order. */
    public void seed(List<Schedule> schedules) {
        int first = 0;
        for (int bundle = 0; bundle < bundles.size(); bundle++) {
            List<Member> members = bundles.get(bundle);
            List<Schedule> own = schedules.subList(first, first + members.size());
            columns.add(Column.of(bundle, members, own, () -> own));
            first += members.size();
        }
    }

    /** Asks every room for its cheapest day at these prices, and keeps what is new. */
    public void ask(double[] pricePerKwh) {
        double[] known = new double[bundles.size()];
        Arrays.fill(known, Double.POSITIVE_INFINITY);
        columns.forEach(column -> known[column.bundle()] = Math.min(known[column.bundle()], column.cost(pricePerKwh)));
        double bound = 0;
        for (Answer answer : AcrossCores.map(bundles.size(), bundle -> answer(bundle, pricePerKwh))) {
            bound += answer.bound;
            double cost = answer.column.cost(pricePerKwh);
            if (cost + SAME_COST * Math.abs(cost) < known[answer.column.bundle()]) {
                columns.add(answer.column);
            }
        }
        cuts.add(new Cut(pricePerKwh, bound));
    }

    private Answer answer(int bundle, double[] pricePerKwh) {
        heartbeat.run();
        List<Member> members = bundles.get(bundle);
        List<Schedule> schedules = new ArrayList<>(members.size());
        double bound = 0;
        for (Member member : members) {
            RoomProblem.Response response = member.problem().respond(pricePerKwh);
            schedules.add(response.schedule());
            bound += member.count() * response.bound();
        }
        Supplier<List<Schedule>> again = () -> members.stream()
                .map(member -> member.problem().respond(pricePerKwh).schedule())
                .toList();
        return new Answer(Column.of(bundle, members, schedules, again), bound);
    }
}
