package org.coolflex.thermal.district.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.coolflex.thermal.district.core.SitesTest.SITE_AREA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.Building;
import org.coolflex.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistrictReaderTest {
    private static final Percentage AREA = Percentage.withPercentage(0.01);

    @TempDir
    Path folder;

    @Test
    void aBoxHasTheAreasOfItsClosedForms() throws IOException {
        Block block = read("height", box(0, 20, "12")).model().blocks().get(0);

        Building building = block.buildings().get(0);
        assertThat(building.footprintM2()).isCloseTo(200, AREA);
        assertThat(building.wallM2()).isCloseTo(60 * 12, AREA);
        assertThat(building.floorAreaM2()).isCloseTo(800, AREA);
        assertThat(block.siteAreaM2()).isCloseTo(steiner(20, 10, 15), SITE_AREA);
        assertThat(block.aggregator()).isEqualTo(block.id());
    }

    @Test
    void groundBetweenNeighboursCountsOnce() throws IOException {
        var settings = new DistrictSettings(null, null, null, false, Map.of("siteMarginM", 10.0));

        MappedDistrict district = read(settings, "height", box(0, 20, "9"), box(20, 30, "9"), box(200, 20, "9"));

        assertThat(district.model().blocks().get(0).siteAreaM2())
                .isCloseTo(steiner(50, 10, 10) + steiner(20, 10, 10), SITE_AREA);
        assertThat(district.warnings()).noneMatch(warning -> warning.contains("Overlapping"));
    }

    @Test
    void partyWallsCanBeLeftOutUpToTheLowerRoof() throws IOException {
        var settings = new DistrictSettings(null, null, null, true, Map.of());

        List<Building> buildings = read(settings, "height", box(0, 20, "12"), box(20, 20, "6"))
                .model()
                .blocks()
                .get(0)
                .buildings();

        assertThat(buildings.get(0).wallM2()).isCloseTo(60 * 12 - 10 * 6, AREA);
        assertThat(buildings.get(1).wallM2()).isCloseTo(50 * 6, AREA);
    }

    @Test
    void overlapsAreReportedAndPilesRefused() throws IOException {
        assertThat(read("height", box(0, 20, "9"), box(15, 20, "9")).warnings())
                .anyMatch(warning -> warning.startsWith("Overlapping") && warning.contains("row 2 and row 3"));
        assertThatThrownBy(() ->
                        read("height", Collections.nCopies(500, box(0, 20, "9")).toArray(String[]::new)))
                .hasMessageContaining("on top of each other");
    }

    @Test
    void buildingsWithNoBlockJoinANeighboursOrFormTheirOwn() throws IOException {
        MappedDistrict district = read(
                "height,block", box(0, 20, "9,block-1"), box(30, 20, "9,"), box(900, 20, "9,"), box(80, 20, "9,east"));

        assertThat(district.model().blocks())
                .extracting(Block::id, block -> block.buildings().size())
                .containsExactly(tuple("block-1", 2), tuple("east", 1), tuple("block-2", 1));
        assertThat(district.warnings()).anyMatch(warning -> warning.startsWith("Buildings with no block"));
    }

    @Test
    void aBlockGoesToTheAggregatorWithMostFloorArea() throws IOException {
        MappedDistrict district =
                read("height,Aggregator", box(0, 20, "6,low"), box(30, 20, "30,tall"), box(60, 20, "6,low"));

        assertThat(district.model().blocks()).extracting(Block::aggregator).containsExactly("tall");
        assertThat(district.warnings()).anyMatch(warning -> warning.contains("several aggregators"));
    }

    @Test
    void tooManyNamedBlocksAreRefused() {
        String[] rows = IntStream.rangeClosed(0, DistrictSettings.MOST_BLOCKS)
                .mapToObj(i -> box(30 * i, 20, "9," + i))
                .toArray(String[]::new);

        assertThatThrownBy(() -> read("height,block", rows)).hasMessageContaining("more than the 1000 blocks");
    }

    @Test
    void namesThatLookAlikeArePointedOut() throws IOException {
        assertThat(read("height,block,aggregator", box(0, 20, "6,north,Acme"), box(30, 20, "6,NORTH,acme."))
                        .warnings())
                .anyMatch(warning -> warning.startsWith("Blocks with nearly the same name"))
                .anyMatch(warning -> warning.startsWith("Aggregators with nearly the same name"));
    }

    @Test
    void buildingsKeepTheirOwnParameters() throws IOException {
        MappedDistrict district = read(
                "height,setpoint_c,RATED_KW,opt_out,u_value,vegetationShare",
                box(0, 20, "9,25,40,yes,1,0.5"),
                box(30, 20, "9,,,,,"));

        assertThat(district.model().blocks().get(0).buildings())
                .extracting(Building::parameters, Building::optOut)
                .containsExactly(tuple(Map.of("setpointC", 25.0, "ratedKw", 40.0), true), tuple(Map.of(), false));
        assertThat(String.join("\n", district.warnings()))
                .contains("\"u_value\" was ignored; if it is meant as uValueWPerM2K", "vegetationShare was ignored");
    }

    @Test
    void parametersOutOfRangeAreRefused() {
        assertThatThrownBy(() -> read("height,cop", box(0, 20, "9,0")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("row 2, cop: 0 is out of range");
        assertThatThrownBy(() -> read("height,setpointC", box(0, 20, "9,28")))
                .hasMessageContainingAll("row_2", "setpointC 28");
        assertThatThrownBy(() -> read(new DistrictSettings(2, null, null, false, Map.of()), "height", box(0, 20, "9")))
                .hasMessageStartingWith("blocks: 2 is more than");
    }

    @Test
    void suzhouKeepsEveryBuildingAndReadsTheSameTwice() {
        Path file = SharedData.file("suzhou-buildings.geojson");

        MappedDistrict district = DistrictReader.read(file, DistrictSettings.DEFAULTS);

        assertThat(district.model().blocks().stream()
                        .flatMap(block -> block.buildings().stream())
                        .map(Building::id)
                        .distinct())
                .hasSize(3076);
        assertThat(String.join("\n", district.warnings())).contains("Repeated ids", "MultiPolygon", "Slivers");
        assertThat(DistrictReader.read(file, DistrictSettings.DEFAULTS)).isEqualTo(district);
    }

    /** Steiner's formula for the area within a margin of a convex shape. */
    private static double steiner(double widthM, double depthM, double marginM) {
        return widthM * depthM + 2 * (widthM + depthM) * marginM + Math.PI * marginM * marginM;
    }

    /** A building 10 m deep, at the centre of Europe's equal-area grid, where that grid's metres are true. */
    private static String box(int eastM, int widthM, String cells) {
        int west = 4_321_000 + eastM;
        int east = west + widthM;
        return "\"SRID=3035;POLYGON ((" + west + " 3210000, " + east + " 3210000, " + east + " 3210010, " + west
                + " 3210010, " + west + " 3210000))\"," + cells;
    }

    private MappedDistrict read(String header, String... rows) throws IOException {
        return read(DistrictSettings.DEFAULTS, header, rows);
    }

    private MappedDistrict read(DistrictSettings settings, String header, String... rows) throws IOException {
        String table = "wkt," + header + "\n" + String.join("\n", rows) + "\n";
        return DistrictReader.read(Files.writeString(folder.resolve("district.csv"), table), settings);
    }
}
