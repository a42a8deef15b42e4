package org.coolflex.market.microgrid.core;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.dayahead.PlanProblem;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.RegulationWindow;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.physics.room.Room;

/** Small sites with every feature, drawn from a seed. */
final class RandomSites {
    private RandomSites() {}

    /** A site whose limits can all be kept. */
    static PlanProblem feasible(long seed, int hours, int mostGroups) {
        return draw(new SplittableRandom(seed), hours, mostGroups, false);
    }

    /** A site that may start out of range, lack power, or have rooms that nothing can hold. */
    static PlanProblem stressed(long seed, int hours, int mostGroups) {
        return draw(new SplittableRandom(seed), hours, mostGroups, true);
    }

    private static PlanProblem draw(SplittableRandom random, int hours, int mostGroups, boolean stressed) {
        List<RoomGroup> groups = IntStream.range(0, random.nextInt(1, mostGroups + 1))
                .mapToObj(i -> group(random, hours, stressed))
                .toList();
        double rooms = groups.stream().mapToInt(RoomGroup::count).sum();
        double initialKwh = stressed ? random.nextDouble(0, 2) : random.nextDouble(0.2, 1.8);
        Battery battery =
                random.nextInt(4) == 0 ? Battery.NONE : new Battery(0.6, 0.5, 0.9, 0.2, 1.8, initialKwh).scaled(rooms);
        double importLimitKw =
                random.nextBoolean() ? Double.POSITIVE_INFINITY : rooms * (stressed ? random.nextDouble(0.2, 2) : 2.4);
        var site =
                new Site(importLimitKw, random.nextInt(3) == 0 ? 0 : Double.POSITIVE_INFINITY, battery, groups, false);
        double[] sun = IntStream.range(0, hours)
                .mapToDouble(t -> 900 * Math.max(0, Math.sin(2 * Math.PI * (t + 0.5) / hours - 1.5)))
                .toArray();
        var conditions = new Conditions(
                Arrays.stream(sun).map(each -> rooms * each / 450).toArray(),
                random.doubles(hours, 0.2 * rooms, 0.8 * rooms).toArray(),
                Arrays.stream(sun)
                        .map(each -> 25 + each / 130 + random.nextDouble())
                        .toArray(),
                sun);
        var tariff = new Tariff(
                random.doubles(hours, random.nextInt(3) == 0 ? -0.08 : 0.02, 0.2)
                        .toArray(),
                random.nextInt(3) == 0 ? random.doubles(hours, 0, 0.06).toArray() : null,
                random.nextInt(2) * 0.01,
                random.nextInt(3) * 0.005,
                random.nextInt(2) * 0.005,
                random.nextInt(4) == 0 ? 0.5 : 0,
                0);
        var window = new RegulationWindow(
                hours / 2 - 1, hours / 2 + 1, random.nextDouble(0.2), random.nextDouble(0.8) * rooms, 2 * rooms);
        return new PlanProblem(site, conditions, tariff, random.nextBoolean() ? List.of(window) : List.of());
    }

    private static RoomGroup group(SplittableRandom random, int hours, boolean stressed) {
        double maxKw = stressed ? random.nextDouble(0.4, 2) : 2;
        double minKw = stressed && random.nextInt(4) == 0 ? maxKw : random.nextDouble(0.05, 0.3);
        double capacityKjPerK = stressed ? 100 * Math.pow(200, random.nextDouble()) : random.nextDouble(1500, 4000);
        var room = new Room(random.nextDouble(3, 4.5), capacityKjPerK, random.nextDouble(3, 3.6), maxKw, 0, 1, null);
        boolean[] occupied = new boolean[hours];
        Arrays.fill(occupied, random.nextInt(2) * hours / 3, hours, true);
        return new RoomGroup(
                "group",
                random.nextInt(1, 3),
                room,
                minKw,
                new Comfort(21.5, 24, 1, 2, occupied),
                random.nextDouble(22, stressed ? 31 : 24));
    }
}
