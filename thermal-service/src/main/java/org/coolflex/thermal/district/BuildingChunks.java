package org.coolflex.thermal.district;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.coolflex.platform.store.Chunks;
import org.coolflex.thermal.district.core.MappedDistrict;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.springframework.stereotype.Component;

/**
 * A district's buildings, block after block, in chunks. Format 1 has two with each number: {@code buildings}, a JSON
 * array of {@link StoredBuilding}, and {@code outlines}, the same buildings as a collection in well-known binary.
 */
@Component
class BuildingChunks {
    private static final int FORMAT = 1;
    private static final int BUILDINGS_IN_CHUNK = 2000;
    private static final String BUILDINGS = "buildings";
    private static final String OUTLINES = "outlines";

    private final Chunks chunks;

    BuildingChunks(Chunks chunks) {
        this.chunks = chunks;
    }

    /** Follows from the summary, so that a district deleted during a download ends in an error, not in a short file. */
    static int count(int buildingCount) {
        return (buildingCount + BUILDINGS_IN_CHUNK - 1) / BUILDINGS_IN_CHUNK;
    }

    void write(UUID id, MappedDistrict district) {
        List<StoredBuilding> buildings = district.model().blocks().stream()
                .flatMap(block -> StoredBuilding.allOf(block).stream())
                .toList();
        for (int index = 0; index < count(buildings.size()); index++) {
            int from = index * BUILDINGS_IN_CHUNK;
            int to = Math.min(buildings.size(), from + BUILDINGS_IN_CHUNK);
            Geometry outlines = new GeometryFactory()
                    .createGeometryCollection(
                            district.outlines().subList(from, to).toArray(Geometry[]::new));
            chunks.putJson(id, BUILDINGS, index, FORMAT, buildings.subList(from, to));
            chunks.put(id, OUTLINES, index, FORMAT, new WKBWriter().write(outlines));
        }
    }

    List<StoredBuilding> buildings(UUID id, int index) {
        return Arrays.asList(chunks.get(id, BUILDINGS, index).json(FORMAT, StoredBuilding[].class));
    }

    /** A collection with one part for each of the chunk's buildings. */
    Geometry outlines(UUID id, int index) {
        try {
            return new WKBReader().read(chunks.get(id, OUTLINES, index).as(FORMAT));
        } catch (ParseException e) {
            throw new IllegalStateException("The outlines of district " + id + " are damaged", e);
        }
    }

    void delete(UUID id) {
        chunks.deleteAll(id);
    }
}
