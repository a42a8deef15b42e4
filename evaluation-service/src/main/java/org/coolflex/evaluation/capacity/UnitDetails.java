package org.coolflex.evaluation.capacity;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.coolflex.evaluation.capacity.core.Capacity;
import org.coolflex.evaluation.fleet.UnitPages;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.platform.store.Chunks;
import org.coolflex.platform.web.Csv;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * What an evaluation says of single units. It is stored apart from the result, which operators may read, and apart
 * from the fleet, which may be deleted.
 */
@Component
class UnitDetails {
    private static final String IDS = "ids";
    private static final String ESTIMATES = "estimates";
    private static final String MIXTURE = "mixture";
    private static final int MIXTURE_FORMAT = 1;
    private static final int DECIMALS = 6;

    private final Chunks chunks;

    UnitDetails(Chunks chunks) {
        this.chunks = chunks;
    }

    void put(UUID job, Fleet fleet, Capacity capacity) {
        for (int page = 0; page < UnitPages.count(fleet.size()); page++) {
            int[] units = UnitPages.units(page, fleet.size());
            // Single precision is finer than any estimate, and its zero bits make the chunk half the size.
            double[] capacityKw = IntStream.of(units)
                    .mapToDouble(unit -> (float) capacity.unitKw()[unit])
                    .toArray();
            double[] surveyed = IntStream.of(units)
                    .mapToDouble(unit -> fleet.isSurveyed(unit) ? 1 : 0)
                    .toArray();
            chunks.put(job, IDS, page, UnitPages.FORMAT, UnitPages.writeIds(fleet, page));
            chunks.put(job, ESTIMATES, page, UnitPages.FORMAT, UnitPages.writeColumns(List.of(capacityKw, surveyed)));
        }
        if (capacity.mixture() != null) {
            chunks.putJson(job, MIXTURE, 0, MIXTURE_FORMAT, capacity.mixture());
        }
    }

    Optional<JsonNode> mixture(UUID job) {
        return chunks.count(job, MIXTURE) == 0
                ? Optional.empty()
                : Optional.of(chunks.get(job, MIXTURE, 0).json(MIXTURE_FORMAT, JsonNode.class));
    }

    void download(UUID job, int units, HttpServletResponse response) throws IOException {
        Csv csv = Csv.download(response, "unit-capacity.csv", "unit_id", "capacity_kw", "surveyed");
        for (int page = 0; page < UnitPages.count(units); page++) {
            String[] ids = UnitPages.readIds(chunks.get(job, IDS, page));
            List<double[]> columns = UnitPages.readColumns(chunks.get(job, ESTIMATES, page));
            for (int row = 0; row < ids.length; row++) {
                csv.text(ids[row])
                        .number(columns.get(0)[row], DECIMALS)
                        .text(String.valueOf(columns.get(1)[row] > 0))
                        .endRow();
            }
        }
        csv.finish();
    }
}
