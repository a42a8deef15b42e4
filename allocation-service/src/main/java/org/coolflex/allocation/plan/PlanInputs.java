package org.coolflex.allocation.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.ParameterChecks;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Fetches a scope's buildings and weather from thermal-service, and refuses a scope that could not be planned. */
@Component
public class PlanInputs {

    private static final String THERMAL = "thermal";
    private static final int MOST_BLOCKS = 500;

    /** 100,000 buildings for a day of ten-minute steps. */
    private static final long MOST_BUILDING_STEPS = 14_400_000;

    /** As PlanStackBenchmark measures them. The whole district is fetched, even to plan a part. */
    private static final long BUILDING_STEP_BYTES = 76;

    private static final long BUILDING_BYTES = 600;

    /** The part of a district's summary that the checks need. */
    record Outline(List<BlockOutline> blocks) {}

    record BlockOutline(String id, String aggregator, int buildingCount) {}

    /** The weather of a horizon, and what had to stand in for any that the file lacks. */
    public record Forecast(int stepMinutes, List<Conditions> warmUp, List<Conditions> horizon, List<String> warnings) {
        public StepWeather steps() {
            return new StepWeather(stepMinutes, warmUp, horizon);
        }
    }

    /** How much there is to plan. */
    public record Size(int blocks, int players) {}

    private final ServiceClient client;
    private final Heap heap;

    PlanInputs(ServiceClient client, Heap heap) {
        this.client = client;
        this.heap = heap;
    }

    public Size check(Scope scope, Caller caller) {
        refuse("parameters.", ParameterChecks.overridesFault(scope.parameters()));
        Outline outline = outline(scope, caller);
        List<BlockOutline> blocks = chosen(scope, outline);
        long buildings = buildings(blocks);
        long mostBuildings = MOST_BUILDING_STEPS / scope.horizon().steps();
        if (blocks.size() > MOST_BLOCKS || buildings > mostBuildings) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "districtId: %,d buildings in %,d blocks are too many for one plan of %d steps, which takes up to %,d in %d; name some in blocks, or plan fewer steps",
                    buildings,
                    blocks.size(),
                    scope.horizon().steps(),
                    mostBuildings,
                    MOST_BLOCKS));
        }
        heap.requireRoom(bytes(scope, outline), "districtId: a plan of so many buildings and steps");
        weather(scope, caller);
        if (ParameterChecks.movesBand(scope.parameters())) {
            refuse(
                    "parameters: ",
                    heap.during(
                            BUILDING_BYTES * buildings(outline.blocks()),
                            () -> ParameterChecks.bandFault(district(scope, caller))));
        }
        return new Size(blocks.size(), (int)
                blocks.stream().map(BlockOutline::aggregator).distinct().count());
    }

    /** Runs a job's work on the scope once there is memory for it. */
    public <T> T withMemory(Scope scope, JobContext job, Supplier<T> work) {
        return heap.during(bytes(scope, outline(scope, job.caller())), job.stage(Heap.STAGE, 0, 0), work);
    }

    public District district(Scope scope, Caller caller) {
        District whole = client.get(THERMAL, caller, District.class, "/districts/{id}/model", scope.districtId());
        Predicate<String> included = scope.includes();
        return new District(whole.blocks().stream()
                        .filter(block -> included.test(block.id()))
                        .toList())
                .overriddenBy(scope.parameters());
    }

    public Forecast weather(Scope scope, Caller caller) {
        Horizon horizon = scope.horizon();
        return client.get(
                THERMAL,
                caller,
                Forecast.class,
                "/weather/{id}/steps?start={start}&hours={hours}&stepMinutes={minutes}",
                scope.weatherId(),
                horizon.start(),
                horizon.hours(),
                horizon.stepMinutes());
    }

    private Outline outline(Scope scope, Caller caller) {
        return client.get(THERMAL, caller, Outline.class, "/districts/{id}", scope.districtId());
    }

    private static long bytes(Scope scope, Outline district) {
        return BUILDING_BYTES * buildings(district.blocks())
                + BUILDING_STEP_BYTES
                        * buildings(chosen(scope, district))
                        * scope.horizon().steps();
    }

    private static long buildings(List<BlockOutline> blocks) {
        return blocks.stream().mapToLong(BlockOutline::buildingCount).sum();
    }

    private static List<BlockOutline> chosen(Scope scope, Outline district) {
        List<String> named = scope.blocks();
        if (named == null) {
            return district.blocks();
        }
        if (named.isEmpty()) {
            throw new InvalidInputException("blocks: the list is empty; name some blocks, or leave it out to plan all");
        }
        Set<String> known = district.blocks().stream().map(BlockOutline::id).collect(Collectors.toSet());
        for (int i = 0; i < named.size(); i++) {
            if (!known.contains(named.get(i))) {
                throw new InvalidInputException(
                        "blocks[%d]: the district has no such block; use ids from its blocks, such as \"%s\""
                                .formatted(i, district.blocks().get(0).id()));
            }
        }
        Predicate<String> included = scope.includes();
        return district.blocks().stream()
                .filter(block -> included.test(block.id()))
                .toList();
    }

    private static void refuse(String field, Optional<String> fault) {
        fault.ifPresent(sentence -> {
            throw new InvalidInputException(field + sentence);
        });
    }
}
