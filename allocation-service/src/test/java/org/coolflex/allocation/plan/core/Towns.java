package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.physics.Direction;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.StepWeather;

/** Small generated districts and days for the planner's tests. */
public final class Towns {

    public static final Runnable NO_HEARTBEAT = () -> {};

    /** Half-hour steps keep the tests quick. */
    public static final int STEP_MINUTES = 30;

    private Towns() {}

    /** Blocks of unlike shapes, ever denser; each is its own player. */
    public static District town(int blocks, int buildingsEach, long seed) {
        var random = new Random(seed);
        return new District(IntStream.range(0, blocks)
                .mapToObj(b -> block(b, buildingsEach, random))
                .toList());
    }

    private static Block block(int index, int size, Random random) {
        List<Building> buildings = IntStream.range(0, size)
                .mapToObj(i ->
                        box(index + "-" + i, 8 + 25 * random.nextDouble(), 1 + random.nextInt(4 + 3 * (index % 4))))
                .toList();
        double siteM2 = buildings.stream().mapToDouble(Building::footprintM2).sum() / (0.2 + 0.1 * (index % 4));
        return new Block("block-" + index, "player-" + index, siteM2, Map.of(), buildings);
    }

    private static Building box(String id, double sideM, int floors) {
        return new Building(
                id, sideM * sideM, 12 * sideM * floors, 3.0 * floors, sideM * sideM * floors, Map.of(), false);
    }

    /** The district with every {@code nth} building of each block given its own parameters, or opted out. */
    public static District withEvery(int nth, District district, Map<String, Double> parameters, boolean optOut) {
        return new District(district.blocks().stream()
                .map(block -> new Block(
                        block.id(),
                        block.aggregator(),
                        block.siteAreaM2(),
                        block.parameters(),
                        IntStream.range(0, block.buildings().size())
                                .mapToObj(i -> i % nth == 0
                                        ? with(block.buildings().get(i), parameters, optOut)
                                        : block.buildings().get(i))
                                .toList()))
                .toList());
    }

    private static Building with(Building b, Map<String, Double> parameters, boolean optOut) {
        return new Building(b.id(), b.footprintM2(), b.wallM2(), b.heightM(), b.floorAreaM2(), parameters, optOut);
    }

    public static StepWeather hotDay() {
        return day(30);
    }

    /** A clear day from midnight, whose wind rises and falls with the temperature. */
    public static StepWeather day(double meanC) {
        List<Conditions> steps = IntStream.range(0, step(24))
                .mapToDouble(t -> (t + 0.5) * STEP_MINUTES / 60)
                .mapToObj(hour -> new Conditions(
                        meanC + 4 * Math.cos(Math.PI * (hour - 15) / 12),
                        Math.max(0, 800 * Math.cos(Math.PI * (hour - 12) / 13)),
                        2 + 1.5 * Math.cos(Math.PI * (hour - 15) / 12)))
                .toList();
        return new StepWeather(STEP_MINUTES, steps, steps);
    }

    public static int step(int hour) {
        return hour * 60 / STEP_MINUTES;
    }

    public static List<Baseline> baselines(District district) {
        return Baseline.of(district, hotDay(), NO_HEARTBEAT);
    }

    public static double peakKw(District district) {
        return Arrays.stream(Baseline.totalKw(baselines(district))).max().orElseThrow();
    }

    public static Order noon(double kw) {
        return new Order(step(11), step(14), Direction.INCREASE, kw, kw);
    }

    public static Order evening(double kw) {
        return new Order(step(18), step(21), Direction.REDUCE, kw, kw);
    }

    /** More at noon and less in the evening, each by a share of the district's peak. */
    public static Commission duckCurve(District district, double shareOfPeak) {
        double kw = shareOfPeak * peakKw(district);
        return Commission.of(List.of(noon(kw), evening(kw)), null);
    }

    public static Allocation allocate(District district, Commission commission) {
        return Allocator.allocate(district, hotDay(), commission, progress -> {});
    }
}
