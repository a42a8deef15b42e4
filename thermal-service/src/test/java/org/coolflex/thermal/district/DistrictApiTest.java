package org.coolflex.thermal.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.thermal.Running.THERMAL;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.coolflex.physics.district.District;
import org.coolflex.platform.json.Json;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.coolflex.thermal.example.ExampleDistrict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import tools.jackson.databind.JsonNode;

class DistrictApiTest {
    private static final Percentage AREA = Percentage.withPercentage(0.01);

    /** A 20 m by 10 m box, and a 30 m square around a 10 m courtyard with a shed, where this grid's metres are true. */
    private static final String TABLE = """
            id,height,block,aggregator,optOut,wkt
            box,12,north,acme,,"SRID=3035;POLYGON ((4321000 3210000, 4321020 3210000, 4321020 3210010, 4321000 3210010, 4321000 3210000))"
            =yard,6,south,,yes,"MULTIPOLYGON (((4321000 3209000, 4321030 3209000, 4321030 3209030, 4321000 3209030, 4321000 3209000),\
             (4321010 3209010, 4321020 3209010, 4321020 3209020, 4321010 3209020, 4321010 3209010)),\
             ((4321040 3209000, 4321045 3209000, 4321045 3209005, 4321040 3209005, 4321040 3209000)))"
            """;

    private final Api api = THERMAL.newAggregator();

    @Test
    void anUploadIsShownListedAndDeleted() {
        Reply reply = api.post("/districts?name=Old%20town&cop=4", TABLE);

        JsonNode district = reply.expect(201);
        String path = reply.header("Location");
        assertThat(district.path("name").asString()).isEqualTo("Old town");
        assertThat(district.path("buildingCount").asInt()).isEqualTo(2);
        assertThat(district.path("blocks").findValuesAsString("aggregator")).containsExactly("acme", "south");
        assertThat(district.at("/blocks/0/meanHeightM").asDouble()).isCloseTo(12, AREA);
        assertThat(district.path("warnings").toString()).contains("projected", "Holes", "MultiPolygon");
        assertThat(api.get(path).expect(200)).isEqualTo(district);
        assertThat(api.get("/districts").expect(200).path("items")).containsExactly(district);
        assertThat(api.delete(path).status()).isEqualTo(204);
        api.get(path + "/buildings").problem(404);
    }

    @Test
    void theTableOfBuildingsHoldsTheClosedForms() {
        List<Map<String, String>> rows = api.get("/districts/" + api.create("/districts?cop=4", TABLE) + "/buildings")
                .rows();

        double envelopeKw = 21 * 1.5e-3 * (200 + 0.7 * 720);
        double airKw = 12 * 1.29 * 1.006 * 2400 * 0.5 / 3600;
        double sunKw = 0.3 * 0.3 * 720 * 0.3;
        assertThat(Double.valueOf(rows.get(0).get("rated_kw")))
                .isCloseTo(1.5 * (envelopeKw + airKw + sunKw + 8) / 4, AREA);
        assertThat(rows.get(1)).containsEntry("building_id", "'=yard").containsEntry("block_id", "south");
        assertThat(Double.valueOf(rows.get(1).get("footprint_m2"))).isCloseTo(900 - 100 + 25, AREA);
        assertThat(Double.valueOf(rows.get(1).get("wall_m2"))).isCloseTo((120 + 40 + 20) * 6, AREA);
        assertThat(Double.valueOf(rows.get(1).get("floor_area_m2"))).isCloseTo(2 * 825, AREA);
    }

    @Test
    void theGeoJsonIsInDegreesAndCanBeUploadedAgain() {
        String path = "/districts/" + api.create("/districts", TABLE);

        Reply download =
                api.with("Accept", "text/csv;q=0.5, application/geo+json").get(path + "/buildings");

        assertThat(download.header("Content-Type")).startsWith("application/geo+json");
        Coordinate[] shell = download.expect(200)
                .at("/features/0/geometry/coordinates/0")
                .valueStream()
                .map(point ->
                        new Coordinate(point.get(0).asDouble(), point.get(1).asDouble()))
                .toArray(Coordinate[]::new);
        assertThat(shell[0].distance(new Coordinate(10, 52))).isLessThan(0.001);
        assertThat(Orientation.isCCW(shell)).isTrue();
        assertThat(model("/districts/" + api.create("/districts", download.text())))
                .usingRecursiveComparison()
                .ignoringFields("blocks.buildings.parameters")
                .withEqualsForType((a, b) -> Math.abs(a / b - 1) < AREA.value / 100, Double.class)
                .isEqualTo(model(path));
    }

    @Test
    void aDistrictOfSeveralChunksLoadsAsItWasRead() {
        String file =
                api.get("/examples/district?buildings=2100&blocks=7&seed=3").text();

        String path = "/districts/" + api.create("/districts", file);

        assertThat(model(path)).isEqualTo(new ExampleDistrict(2100, 7, 3).model());
        assertThat(api.get(path + "/buildings").rows()).hasSize(2100);
        assertThat(api.with("Accept", "application/json")
                        .get(path + "/buildings")
                        .expect(200)
                        .path("features"))
                .hasSize(2100);
    }

    @Test
    void blocksAreFormedOnRequest() {
        JsonNode district = api.post("/districts?blocks=1", TABLE).expect(201);

        assertThat(district.path("blocks")).hasSize(1);
        assertThat(district.path("warnings").toString()).contains("own blocks were ignored");
    }

    @ParameterizedTest
    @CsvSource({
        "block=3, block: there is no such",
        "blocks=0, blocks: 0 is out of range",
        "blocks=1001, blocks: 1001 is out of range",
        "blocks=many, blocks",
        "cop=99, cop: 99 is out of range",
        "cop=high, cop: \"high\" is not a number",
        "cop=3&cop=4, cop: the query gives it 2 times",
        "defaultHeightM=NaN, defaultHeightM",
        "setpointC=30, setpointC 30",
        "crs=mercator, crs: \"mercator\"",
        "crs=EPSG:4326, row 2"
    })
    void aBadSettingIsRefusedAndNothingIsStored(String query, String detail) {
        assertThat(api.post("/districts?" + query, TABLE).problem(400)).contains(detail);
        assertThat(api.get("/districts").expect(200).path("items")).isEmpty();
    }

    @Test
    void aRepeatedKeyMakesOneDistrict() {
        Api keyed = api.with("Idempotency-Key", "first");

        assertThat(keyed.create("/districts", TABLE)).isEqualTo(keyed.create("/districts", TABLE));
    }

    @Test
    void anotherOrganisationSeesNothing() {
        String path = "/districts/" + api.create("/districts", TABLE);
        Api other = THERMAL.newAggregator();

        List.of("", "/buildings", "/model")
                .forEach(part -> other.get(path + part).problem(404));
        other.with("Accept", "application/geo+json").get(path + "/buildings").problem(404);
        other.delete(path).problem(404);
        assertThat(other.get("/districts").expect(200).path("items")).isEmpty();
        Api.at(THERMAL.url()).get(path).problem(401);
    }

    @Test
    void theDescriptionListsSettingsAndParameters() {
        JsonNode upload = api.get("/v3/api-docs")
                .expect(200)
                .path("paths")
                .path("/api/v1/districts")
                .path("post");

        assertThat(upload.path("parameters").findValuesAsString("name"))
                .contains("blocks", "crs", "cop", "siteMarginM")
                .doesNotContain("wholeQuery", "query");
    }

    private District model(String path) {
        return Json.MAPPER.readValue(api.get(path + "/model").text(), District.class);
    }
}
