package org.coolflex.evaluation.fleet;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.evaluation.fleet.core.Attribute;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.platform.store.Chunks;
import org.springframework.stereotype.Component;

/** A fleet's units as chunks: the ids and the survey once, and the telemetry of each version. */
@Component
class FleetChunks {
    private static final String IDS = "ids";
    private static final String LASTING = "lasting";
    private static final String TELEMETRY = "telemetry-";

    private final Chunks chunks;

    FleetChunks(Chunks chunks) {
        this.chunks = chunks;
    }

    void put(FleetView view, Fleet fleet) {
        for (int page = 0; page < UnitPages.count(fleet.size()); page++) {
            if (view.version() == 1) {
                chunks.put(view.id(), IDS, page, UnitPages.FORMAT, UnitPages.writeIds(fleet, page));
                chunks.put(view.id(), LASTING, page, UnitPages.FORMAT, write(fleet, page, Attribute.LASTING));
            }
            byte[] telemetry = write(fleet, page, Attribute.TELEMETRY);
            chunks.put(view.id(), TELEMETRY + view.version(), page, UnitPages.FORMAT, telemetry);
        }
    }

    Fleet get(FleetView view) {
        Fleet fleet = new Fleet();
        for (int page = 0; page < UnitPages.count(view.units()); page++) {
            Stream.of(UnitPages.readIds(chunks.get(view.id(), IDS, page))).forEach(fleet::add);
            read(fleet, page, Attribute.LASTING, chunks.get(view.id(), LASTING, page));
            read(fleet, page, Attribute.TELEMETRY, chunks.get(view.id(), TELEMETRY + view.version(), page));
        }
        return fleet;
    }

    void delete(UUID fleetId) {
        chunks.deleteAll(fleetId);
    }

    private static byte[] write(Fleet fleet, int page, List<Attribute> attributes) {
        int[] units = UnitPages.units(page, fleet.size());
        return UnitPages.writeColumns(attributes.stream()
                .map(attribute -> IntStream.of(units)
                        .mapToDouble(unit -> fleet.get(attribute, unit))
                        .toArray())
                .toList());
    }

    private static void read(Fleet fleet, int page, List<Attribute> attributes, Chunks.Chunk chunk) {
        List<double[]> columns = UnitPages.readColumns(chunk);
        for (int i = 0; i < columns.size(); i++) {
            double[] column = columns.get(i);
            Attribute attribute = attributes.get(i);
            for (int row = 0; row < column.length; row++) {
                fleet.set(attribute, page * Fleet.PAGE + row, column[row]);
            }
        }
    }
}
