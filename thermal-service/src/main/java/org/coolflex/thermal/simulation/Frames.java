package org.coolflex.thermal.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.District;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.store.Chunks;
import org.coolflex.thermal.simulation.core.BuildingLog;
import org.springframework.stereotype.Component;

/** Keeps a run's buildings interval by interval, so that a map can read one moment of a whole district at a time. */
@Component
class Frames {
    private static final String INDEX = "frame-index";
    private static final String FRAME = "frame";

    /** Both are stored as the JSON that is served. */
    private static final int FORMAT = 1;

    /** What a run's frames hold. */
    record FrameIndex(
            @Schema(description = "When each frame's interval begins")
            List<OffsetDateTime> time,

            @Schema(description = "The order of the values in every frame")
            List<String> buildingId) {}

    /** Every building in one interval. */
    record Frame(
            OffsetDateTime time,

            @Schema(description = "The mean over the interval")
            double[] powerKw,

            @Schema(description = "At the interval's end") double[] indoorC) {}

    private final Chunks chunks;

    Frames(Chunks chunks) {
        this.chunks = chunks;
    }

    void store(UUID job, District district, BuildingLog log, DoubleConsumer progress) {
        List<OffsetDateTime> times = log.times();
        List<String> ids = district.blocks().stream()
                .flatMap(block -> block.buildings().stream())
                .map(Building::id)
                .toList();
        put(job, INDEX, 0, new FrameIndex(times, ids));
        for (int i = 0; i < times.size(); i++) {
            progress.accept((double) i / times.size());
            put(job, FRAME, i, new Frame(times.get(i), log.powerKw(i), log.indoorC(i)));
        }
    }

    Stored<FrameIndex> index(UUID job) {
        count(job);
        return get(job, INDEX, 0);
    }

    Stored<Frame> frame(UUID job, int number) {
        int count = count(job);
        if (number < 0 || number >= count) {
            throw new InvalidInputException("number: there is no frame " + number + "; give 0 to " + (count - 1));
        }
        return get(job, FRAME, number);
    }

    private int count(UUID job) {
        int count = chunks.count(job, FRAME);
        if (count == 0) {
            throw Problems.conflict("Job " + job + " kept no frames; run it again with \"frames\": true");
        }
        return count;
    }

    private void put(UUID job, String name, int index, Object content) {
        chunks.put(job, name, index, FORMAT, Json.MAPPER.writeValueAsBytes(content));
    }

    private <T> Stored<T> get(UUID job, String name, int index) {
        return new Stored<>(new String(chunks.get(job, name, index).as(FORMAT), StandardCharsets.UTF_8));
    }
}
