package org.coolflex.allocation.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coolflex.allocation.plan.core.Allocation;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Trajectory;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.platform.store.Chunks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Keeps a plan's schedule as pages of a few hundred buildings of one block. Beside each page lies a small label of what
 * it holds, so that a filter reads only the pages it needs and a download holds one page at a time.
 */
@Component
class Schedules {

    private static final String PAGE = "schedule";
    private static final String LABEL = "schedule-label";
    private static final int LABEL_FORMAT = 1;
    private static final int PAGE_BUILDINGS = 256;

    /** Stored as JSON. */
    record Label(String block, List<String> buildings) {}

    private record Slice(Baseline baseline, Trajectory planned, int from) {
        List<BuildingSchedule> buildings() {
            return IntStream.range(
                            from,
                            Math.min(from + PAGE_BUILDINGS, baseline.model().size()))
                    .mapToObj(i -> BuildingSchedule.of(baseline, planned, i))
                    .toList();
        }
    }

    private final Chunks chunks;

    Schedules(Chunks chunks) {
        this.chunks = chunks;
    }

    void store(UUID job, Allocation allocation, DoubleConsumer progress) {
        List<Slice> slices = new ArrayList<>();
        for (int b = 0; b < allocation.baselines().size(); b++) {
            Baseline baseline = allocation.baselines().get(b);
            for (int from = 0; from < baseline.model().size(); from += PAGE_BUILDINGS) {
                slices.add(new Slice(baseline, allocation.plan().blocks().get(b), from));
            }
        }
        AcrossCores.map(slices.size(), page -> {
            progress.accept((double) page / slices.size());
            List<BuildingSchedule> buildings = slices.get(page).buildings();
            var label = new Label(
                    slices.get(page).baseline().block().id(),
                    buildings.stream().map(BuildingSchedule::id).toList());
            chunks.putJson(job, LABEL, page, LABEL_FORMAT, label);
            chunks.put(job, PAGE, page, ScheduleCodec.FORMAT, ScheduleCodec.encode(buildings));
            return page;
        });
    }

    /** The pages that the filters leave. A filter that leaves none is refused, lest a typo pass for an empty plan. */
    int[] find(UUID job, @Nullable String block, @Nullable String building) {
        int[] pages = IntStream.range(0, chunks.count(job, LABEL)).toArray();
        if (block != null) {
            pages = keep(
                    job,
                    pages,
                    label -> label.block().equals(block),
                    "block: this plan has no such block; use an id from its result");
        }
        if (building != null) {
            pages = keep(
                    job,
                    pages,
                    label -> label.buildings().contains(building),
                    "building: this " + (block == null ? "plan" : "block")
                            + " has no such building; use an id from the district's buildings");
        }
        return pages;
    }

    List<BuildingSchedule> read(UUID job, int page) throws IOException {
        return ScheduleCodec.decode(chunks.get(job, PAGE, page).as(ScheduleCodec.FORMAT));
    }

    private int[] keep(UUID job, int[] pages, Predicate<Label> wanted, String refusal) {
        int[] kept = Arrays.stream(pages)
                .filter(page -> wanted.test(chunks.get(job, LABEL, page).json(LABEL_FORMAT, Label.class)))
                .toArray();
        if (kept.length == 0) {
            throw new InvalidInputException(refusal);
        }
        return kept;
    }
}
