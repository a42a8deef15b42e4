package org.coolflex.market.microgrid.core.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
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

/**
 * The site of Sun and others (Table II). They publish its PV, load, weather and prices only as figures, so these are
 * generated in the same shapes.
 */
public final class ExampleSite {
    public static final Battery BATTERY = new Battery(300, 300, 0.9, 60, 540, 300);
    public static final double FEE_PER_KWH = 0.01;
    /** The paper gives neither its cost for a switch nor the price and limits of its window. */
    public static final double SWITCH_COST = 0.001;

    public static final RegulationWindow WINDOW = new RegulationWindow(11, 14, 0.03, 50, 300);

    private static final double PV_PEAK_KW = 1500;
    private static final Room ROOM = new Room(3.5, 2000, 3.3, 2, 0, 1, null);

    private ExampleSite() {}

    /** 600 homes and 400 offices, each kind alike. */
    public static Site paper() {
        return site(
                BATTERY,
                List.of(
                        new RoomGroup("homes", 600, ROOM, 0.1, Comfort.always(21.5, 24), 24),
                        new RoomGroup("offices", 400, ROOM, 0.1, Comfort.always(21.5, 23), 23)));
    }

    /** Rooms that all differ, by up to 40% around the paper's, with a battery in proportion to their number. */
    public static Site varied(int rooms, long seed) {
        var random = new SplittableRandom(seed);
        List<RoomGroup> groups = new ArrayList<>();
        for (int i = 0; i < rooms; i++) {
            var room = new Room(
                    random.nextDouble(2.5, 4.5),
                    random.nextDouble(1200, 2800),
                    random.nextDouble(2.8, 3.8),
                    random.nextDouble(1.8, 2.6),
                    0,
                    random.nextDouble(0.6, 1.4),
                    null);
            double maxC = random.nextDouble(23, 25);
            double minC = maxC - random.nextDouble(1.5, 3);
            groups.add(new RoomGroup(
                    "room-" + i,
                    1,
                    room,
                    random.nextDouble(0.06, 0.14),
                    Comfort.always(minC, maxC),
                    random.nextDouble(minC, maxC)));
        }
        return site(BATTERY.scaled(rooms / 1000.0), groups);
    }

    /** A clear summer day, with PV and load in proportion to the number of rooms. */
    public static PlanProblem summerDay(Site site) {
        double share = site.rooms() / 1000.0;
        double[] sun = hourly(hour -> 900 * Math.max(0, Math.sin(Math.PI * (hour - 5.5) / 14)));
        var conditions = new Conditions(
                Arrays.stream(sun).map(each -> share * pvKw(each)).toArray(),
                hourly(hour -> share * loadKw(hour)),
                hourly(hour -> 28.5 + 5 * Math.cos(Math.PI * (hour - 15) / 12)),
                sun);
        double[] prices = hourly(hour -> 0.022 + 0.025 * bump(hour, 14, 4) + 0.06 * bump(hour, 18.5, 1.6));
        var window = new RegulationWindow(
                WINDOW.firstHour(),
                WINDOW.endHour(),
                WINDOW.pricePerKwh(),
                share * WINDOW.minKw(),
                share * WINDOW.maxKw());
        return new PlanProblem(site, conditions, Tariff.of(prices, FEE_PER_KWH, SWITCH_COST), List.of(window));
    }

    /** The panels' output for a thousand rooms. */
    public static double pvKw(double irradianceWPerM2) {
        return PV_PEAK_KW * irradianceWPerM2 / 1000;
    }

    /** The load of a thousand rooms besides cooling, by the hour of the day. */
    public static double loadKw(double hour) {
        return 220 + 130 * bump(hour, 11, 3) + 200 * bump(hour, 19.5, 2.5);
    }

    private static Site site(Battery battery, List<RoomGroup> groups) {
        return new Site(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, battery, groups, false);
    }

    private static double[] hourly(DoubleUnaryOperator shape) {
        return IntStream.range(0, 24)
                .mapToDouble(hour -> shape.applyAsDouble(hour + 0.5))
                .toArray();
    }

    private static double bump(double hour, double centre, double width) {
        return Math.exp(-Math.pow((hour - centre) / width, 2) / 2);
    }
}
