package org.coolflex.evaluation.fleet.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coolflex.physics.room.Room;
import org.coolflex.physics.room.Wall;
import org.jspecify.annotations.Nullable;

/**
 * A fleet as its owner described it: a value that was not given is NaN. Columns are kept in pages, and a page in
 * which nothing was given takes no memory.
 */
public final class Fleet {
    public static final int MOST_UNITS = 2_000_000;

    /** Units in a page, and so in a stored chunk. */
    public static final int PAGE = 1 << 15;

    /** About what a unit takes in memory while it is read or modelled, apart from its id. */
    public static final int UNIT_BYTES = 300;

    private static final int ATTRIBUTES = Attribute.values().length;

    private final List<String> ids = new ArrayList<>();
    private final double[][] pages = new double[ATTRIBUTES * (MOST_UNITS / PAGE + 1)][];

    /** Adds a unit of which nothing is known yet, and returns its number. */
    public int add(String id) {
        ids.add(id);
        return ids.size() - 1;
    }

    public int size() {
        return ids.size();
    }

    public String id(int unit) {
        return ids.get(unit);
    }

    public double get(Attribute attribute, int unit) {
        double[] page = pages[slot(attribute, unit)];
        return page == null ? Double.NaN : page[unit % PAGE];
    }

    public double get(Attribute attribute, int unit, double fallback) {
        double value = get(attribute, unit);
        return Double.isNaN(value) ? fallback : value;
    }

    public boolean has(Attribute attribute, int unit) {
        return !Double.isNaN(get(attribute, unit));
    }

    public void set(Attribute attribute, int unit, double value) {
        int slot = slot(attribute, unit);
        if (pages[slot] == null) {
            if (Double.isNaN(value)) {
                return;
            }
            pages[slot] = new double[PAGE];
            Arrays.fill(pages[slot], Double.NaN);
        }
        pages[slot][unit % PAGE] = value;
    }

    /** The numbers of the units that pass the test. */
    public int[] where(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).toArray();
    }

    public double setpointC(int unit) {
        return get(Attribute.SETPOINT, unit);
    }

    public double indoorC(int unit) {
        return get(Attribute.INDOOR, unit, setpointC(unit));
    }

    public double toleranceK(int unit) {
        return get(Attribute.TOLERANCE, unit, 2);
    }

    public double deadbandK(int unit) {
        return get(Attribute.DEADBAND, unit, 1);
    }

    public double gainKw(int unit) {
        return get(Attribute.GAIN, unit, 0);
    }

    public double solarM2(int unit) {
        return get(Attribute.SOLAR, unit, 0);
    }

    public boolean isOnOff(int unit) {
        return has(Attribute.ON, unit);
    }

    /** Whether the unit varies its power and has reported it, so that the reading stands for its mean. */
    public boolean isMetered(int unit) {
        return !isOnOff(unit) && has(Attribute.POWER, unit);
    }

    /** Whether the unit is metered and draws power, so that the reading says something about its room. */
    public boolean isRunning(int unit) {
        return !isOnOff(unit) && get(Attribute.POWER, unit) > 0;
    }

    public boolean isSurveyed(int unit) {
        return has(Attribute.CAPACITY, unit) && has(Attribute.RESISTANCE, unit) && has(Attribute.EER, unit);
    }

    public @Nullable Wall wall(int unit) {
        return has(Attribute.WALL_CAPACITY, unit)
                ? new Wall(
                        get(Attribute.WALL_INNER, unit),
                        get(Attribute.WALL_OUTER, unit),
                        get(Attribute.WINDOW, unit),
                        get(Attribute.WALL_CAPACITY, unit))
                : null;
    }

    /** A surveyed unit's room. */
    public Room room(int unit, double ratedKw) {
        return new Room(
                get(Attribute.RESISTANCE, unit),
                get(Attribute.CAPACITY, unit),
                get(Attribute.EER, unit),
                ratedKw,
                gainKw(unit),
                solarM2(unit),
                wall(unit));
    }

    @SuppressWarnings("EnumOrdinal")
    private static int slot(Attribute attribute, int unit) {
        return unit / PAGE * ATTRIBUTES + attribute.ordinal();
    }
}
