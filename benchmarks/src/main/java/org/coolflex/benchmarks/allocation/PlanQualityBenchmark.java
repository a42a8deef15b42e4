package org.coolflex.benchmarks.allocation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coolflex.allocation.capacity.core.CapacitySearch;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Commission;
import org.coolflex.allocation.plan.core.Planner;
import org.coolflex.allocation.plan.core.Terms;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.thermal.district.core.DistrictReader;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.coolflex.thermal.example.ExampleDistrict;

/**
 * The two-stage plan against the true optimum, on districts of 100 buildings. The argument is the step in minutes: 30
 * unless given, because at 10 each of the twenty reference programmes takes minutes.
 */
public final class PlanQualityBenchmark {

    private static final int BLOCKS = 4;
    private static final int BUILDINGS_IN_BLOCK = 25;

    private PlanQualityBenchmark() {}

    public static void main(String[] arguments) {
        StepWeather weather = Scenarios.weather(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30);
        District suzhou = DistrictReader.read(Scenarios.suzhouFile(), DistrictSettings.DEFAULTS)
                .model();
        List<Map.Entry<String, District>> districts = List.of(
                Map.entry("Suzhou, sample 1", sample(suzhou, 1)),
                Map.entry("Suzhou, sample 2", sample(suzhou, 2)),
                Map.entry("generated shapes", shapesOnly(generated(1))),
                Map.entry("generated shapes and plant, 1", generated(1)),
                Map.entry("generated shapes and plant, 2", generated(2)));
        System.out.printf(
                "Share of the LP over every building. Targets: 98%% of its value, 95%% of its firm capacity.%n");
        System.out.println("Value is by default, then with groupsPerBlock 4.");
        System.out.printf("%-30s %16s %16s %10s %10s%n", "", "10% of peak", "20% of peak", "firm more", "firm less");
        AcrossCores.map(
                        districts.size(),
                        d -> row(
                                districts.get(d).getKey(),
                                Scenarios.baselines(districts.get(d).getValue(), weather)))
                .forEach(System.out::println);
    }

    private static String row(String name, List<Baseline> blocks) {
        List<Order> windows = Scenarios.orders(blocks.get(0).weather(), 0);
        return "%-30s %16s %16s %9.1f%% %9.1f%%"
                .formatted(
                        name,
                        value(blocks, 0.1),
                        value(blocks, 0.2),
                        firm(blocks, windows.get(0)),
                        firm(blocks, windows.get(1)));
    }

    private static String value(List<Baseline> blocks, double shareOfPeak) {
        Terms usual = Commission.of(
                        Scenarios.orders(blocks.get(0).weather(), shareOfPeak * Scenarios.peakKw(blocks)), null)
                .terms(blocks);
        var grouped = new Terms(usual.demand(), usual.prices(), usual.split(), 4, usual.solver());
        double best = AllBuildingLp.value(blocks, usual.demand(), usual.prices());
        return Stream.of(usual, grouped)
                .map(terms -> "%.1f%%"
                        .formatted(100
                                * Planner.plan(blocks, terms, () -> {}).plan().value()
                                / best))
                .collect(Collectors.joining(", "));
    }

    /** The rebound limit is fixed at the most that the default can be, so that both sides have the same. */
    private static double firm(List<Baseline> blocks, Order window) {
        double reboundLimitKw = Scenarios.peakKw(blocks) / 10;
        return 100
                * CapacitySearch.search(blocks, window, reboundLimitKw, progress -> {})
                        .capacityKw()
                / AllBuildingLp.firmKw(blocks, window, reboundLimitKw);
    }

    private static District generated(long seed) {
        return new ExampleDistrict(BLOCKS * BUILDINGS_IN_BLOCK, BLOCKS, seed).model();
    }

    /** Without the generator's own COP, U-value, gains and mass for each building. */
    private static District shapesOnly(District district) {
        return new District(district.blocks().stream()
                .map(block -> with(
                        block,
                        block.buildings().stream()
                                .map(b -> new Building(
                                        b.id(),
                                        b.footprintM2(),
                                        b.wallM2(),
                                        b.heightM(),
                                        b.floorAreaM2(),
                                        Map.of(),
                                        false))
                                .toList()))
                .toList());
    }

    private static District sample(District district, long seed) {
        var random = new Random(seed);
        List<Block> large = district.blocks().stream()
                .filter(block -> block.buildings().size() >= BUILDINGS_IN_BLOCK)
                .toList();
        return new District(draw(large, BLOCKS, random).stream()
                .map(block -> with(block, draw(block.buildings(), BUILDINGS_IN_BLOCK, random)))
                .toList());
    }

    private static <T> List<T> draw(List<T> from, int count, Random random) {
        List<T> shuffled = new ArrayList<>(from);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    /** Other buildings at the same density. */
    private static Block with(Block block, List<Building> buildings) {
        double siteM2 = buildings.stream().mapToDouble(Building::footprintM2).sum() / block.planDensity();
        return new Block(block.id(), block.aggregator(), siteM2, block.parameters(), buildings);
    }
}
