package org.coolflex.thermal.district;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.coolflex.physics.district.Parameter;
import org.coolflex.physics.numeric.Figures;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.web.Csv;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonGenerator;

/** Sends a district's buildings a chunk at a time. */
@Component
class BuildingDownloads {
    static final String GEO_JSON = "application/geo+json";

    private static final int DECIMALS = 3;

    /** Nine decimals of a degree are a tenth of a millimetre. */
    private static final int DEGREE_DECIMALS = 9;

    private final BuildingChunks chunks;

    BuildingDownloads(BuildingChunks chunks) {
        this.chunks = chunks;
    }

    void csv(DistrictSummary district, HttpServletResponse response) throws IOException {
        Csv csv = Csv.download(
                response,
                "buildings.csv",
                "building_id",
                "block_id",
                "footprint_m2",
                "wall_m2",
                "height_m",
                "floor_area_m2",
                "rated_kw");
        for (int index = 0; index < BuildingChunks.count(district.buildingCount()); index++) {
            for (StoredBuilding building : chunks.buildings(district.id(), index)) {
                csv.text(building.id())
                        .text(building.block())
                        .number(building.footprintM2(), DECIMALS)
                        .number(building.wallM2(), DECIMALS)
                        .number(building.heightM(), DECIMALS)
                        .number(building.floorAreaM2(), DECIMALS)
                        .number(building.ratedKw(), DECIMALS)
                        .endRow();
            }
        }
        csv.finish();
    }

    void geoJson(DistrictSummary district, HttpServletResponse response) throws IOException {
        response.setContentType(GEO_JSON);
        // Closed only on success: closing completes the open brackets, and a broken download would look whole.
        JsonGenerator json = Json.MAPPER.createGenerator(response.getOutputStream());
        json.writeStartObject().writeStringProperty("type", "FeatureCollection").writeArrayPropertyStart("features");
        for (int index = 0; index < BuildingChunks.count(district.buildingCount()); index++) {
            List<StoredBuilding> buildings = chunks.buildings(district.id(), index);
            Geometry outlines = chunks.outlines(district.id(), index);
            for (int i = 0; i < buildings.size(); i++) {
                json.writeStartObject().writeStringProperty("type", "Feature");
                json.writeStringProperty("id", buildings.get(i).id());
                writeProperties(json, buildings.get(i));
                writeGeometry(json, outlines.getGeometryN(i));
                json.writeEndObject();
            }
        }
        json.writeEndArray().writeEndObject().close();
    }

    /** Under names that an upload reads, so that the file can be edited and sent again. */
    private static void writeProperties(JsonGenerator json, StoredBuilding building) {
        json.writeObjectPropertyStart("properties")
                .writeStringProperty("building_id", building.id())
                .writeStringProperty("block_id", building.block())
                .writeStringProperty("aggregator", building.aggregator())
                .writeNumberProperty("footprint_m2", building.footprintM2())
                .writeNumberProperty("wall_m2", building.wallM2())
                .writeNumberProperty("height_m", building.heightM())
                .writeNumberProperty("floors", Figures.rounded(building.floorAreaM2() / building.footprintM2(), 6))
                .writeNumberProperty("floor_area_m2", building.floorAreaM2())
                .writeNumberProperty("rated_kw", building.ratedKw())
                .writeBooleanProperty("opt_out", building.optOut());
        building.parameters().forEach((name, value) -> {
            if (!name.equals(Parameter.RATED_POWER.apiName())) {
                json.writeNumberProperty(name, value);
            }
        });
        json.writeEndObject();
    }

    private static void writeGeometry(JsonGenerator json, Geometry outline) {
        // RFC 7946 winds shells anticlockwise and holes clockwise, the reverse of JTS's normal form.
        Geometry wound = outline.norm().reverse();
        json.writeObjectPropertyStart("geometry")
                .writeStringProperty("type", wound.getGeometryType())
                .writeName("coordinates");
        writeCoordinates(json, wound);
        json.writeEndObject();
    }

    private static void writeCoordinates(JsonGenerator json, Geometry shape) {
        json.writeStartArray();
        if (shape instanceof LineString ring) {
            for (Coordinate point : ring.getCoordinates()) {
                json.writeArray(Figures.rounded(new double[] {point.x, point.y}, DEGREE_DECIMALS), 0, 2);
            }
        } else {
            Geometry parts = shape instanceof Polygon ? shape.getBoundary() : shape;
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                writeCoordinates(json, parts.getGeometryN(i));
            }
        }
        json.writeEndArray();
    }
}
