package org.coolflex.intake.geo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class FootprintReaderTest extends GeoFiles {
    private static final String WKT = "\"POLYGON ((120 31, 120.0002 31, 120.0002 31.0002, 120 31.0002, 120 31))\"";

    @Test
    void aCleanFileEarnsNoWarning() {
        var footprints = read(collection(building("'ID':'a','Height':10,'name':'Town hall','x':120")));

        assertThat(footprints.get(0).id()).isEqualTo("a");
        assertThat(footprints.get(0).height()).isEqualTo(new Height(10, 3));
        assertThat(warned()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'height':'12 m'|12|4|with a unit",
                "'height':'40 ft'|12.192|4|with a unit",
                "'HEIGHT_FT':40|12.192|4|with a unit",
                "'height':'12,5'|12.5|4|``",
                "'height':12,'Floor':2|12|2|``",
                "'height':null,'building:levels':'5'|15|5|from floors",
                "'height':NaN,'floors':2|6|2|from floors",
                "'height':1.2|1.2|1|lower than 2 m"
            })
    void heightsAreReadAsPeopleWriteThem(String properties, double metres, double floors, String warning) {
        assertThat(read(collection(building(properties))).get(0).height()).isEqualTo(new Height(metres, floors));
        assertThat(warned()).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'tall'", "-3", "12000", "'1,250'", "'3 kW'", "[12]", "true", "1e999", "Infinity"})
    void aBadHeightIsRefusedByItsFeature(String height) {
        refusal(collection(building("'height':9"), building("'height':" + height)))
                .hasMessageStartingWith("feature 2, height: ");
    }

    @Test
    void missingHeightsTakeTheMedianOrASetting() {
        String file = collection(
                building("'height':6"), building("'height':60"), building("'height':9"), building("'height':-9999"));
        assertThat(read(file).get(3).height()).isEqualTo(new Height(9, 3));
        assertThat(warned()).contains("Missing heights were taken as 9.0 m (feature 4)");
        refusal(collection(building(""))).hasMessageContainingAll("no height", "defaultHeightM");

        settings = new FootprintReader.Settings(null, 3, 15.0);
        assertThat(read(collection(building(""))).get(0).height()).isEqualTo(new Height(15, 5));
    }

    @Test
    void repeatedAndMissingIdsNeverTakeAnotherBuildingsId() {
        var footprints = read(collection(
                building("'id':7,'height':9"),
                building("'id':7.0"),
                building("'id':'7_2'"),
                building(""),
                building("").replace("{\"type\":\"Feature\"", "{\"id\":\"way/1\",\"type\":\"Feature\"")));

        assertThat(footprints).extracting(Footprint::id).containsExactly("7", "7_3", "7_2", "feature_4", "way/1");
        assertThat(warned()).contains("Repeated ids", "Missing ids");
    }

    @Test
    void holesPartsAndCrossingsAreMeasured() {
        String courtyard = polygon(square(120, 31, 3 * SIDE), square(120 + SIDE, 31 + SIDE, SIDE));
        String pair = "{'type':'MultiPolygon','coordinates':[[" + square(120, 31, SIDE) + "],["
                + square(120.001, 31, SIDE) + "]]}";
        String bowTie = polygon("[[120,31],[120.0002,31.0002],[120.0002,31],[120,31.0002],[120,31]]");
        String openIn3d = polygon("[[120,31,5],[120.0002,31,5],[120.0002,31.0002,6],[120,31.0002,6]]");

        var footprints = read(collection(
                feature("'height':9", courtyard), feature("", pair), feature("", bowTie), feature("", openIn3d)));

        double[] squares = {8, 2, 0.5, 1};
        for (int i = 0; i < squares.length; i++) {
            assertThat(footprints.get(i).outline().getArea()).isCloseTo(squares[i] * squareM2(31), AREA);
        }
        assertThat(footprints.get(0).outline().getLength()).isCloseTo(8 * (northM(31) + eastM(31)), LENGTH);
        assertThat(warned()).contains("around them (feature 1)", "one building (feature 2)", "repaired (feature 3)");
    }

    @Test
    void whatEnclosesNoGroundIsLeftOutAndSliversStay() {
        String point = feature("", "{'type':'Point','coordinates':[120,31]}");
        var footprints = read(collection(
                feature("", "null"),
                point,
                feature("", polygon("[[120,31],[120.0002,31],[120.0001,31],[120,31]]")),
                feature("'height':3", polygon(square(120, 31, SIDE / 20)))));

        assertThat(footprints).extracting(Footprint::place).containsExactly("feature 4");
        assertThat(warned()).contains("no polygon were left out (2 times", "no area were left out", "Slivers");
        refusal(collection(point)).hasMessageContaining("no polygon");
        refusal(collection()).hasMessageContaining("no polygon");
    }

    @Test
    void featuresMayComeAloneInAnArrayOrOnePerLine() {
        String one = building("'height':9");

        assertThat(read(one)).hasSize(1);
        assertThat(read("// Export of 18 July\n" + one)).hasSize(1);
        assertThat(read("[" + one + "," + one + "]")).hasSize(2);
        assertThat(read(one + "\n" + one + "\n" + one)).hasSize(3);
    }

    @Test
    void aFileCutOffAnywhereIsRefused() {
        String whole = collection(building("'height':9"), building("'height':12"));
        for (int length = 1; length < whole.length(); length++) {
            refusal(whole.substring(0, length)).hasMessageContaining("cut off");
        }
        refusal("height,wkt\n9," + WKT + "\n9,\"POLYGON ((120 31, 120.0002 31\"")
                .hasMessageStartingWith("row 3, wkt");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        refusal("%PDF-1.7").hasMessageContainingAll("PDF", "GeoJSON");
        refusal("LOCATION,Philadelphia,PA\r\nDESIGN CONDITIONS,0").hasMessageContainingAll("EPW", "GeoJSON");
        refusal("").hasMessageContaining("empty");
        refusal("time,temperature\n2025-07-18T00:00Z,30").hasMessageContaining("wkt");
        refusal("{\"name\":\"x\"}").hasMessageContaining("not a GeoJSON feature");
        refusal("[1,2]").hasMessageContaining("not a GeoJSON feature");
        refusal("{\"type\":\"Topology\",\"arcs\":[]}").hasMessageContaining("TopoJSON");
        refusal(collection(feature("", "{'type':'Polygon','coordinates':[[120,31]]}")))
                .hasMessageStartingWith("feature 1, geometry");
    }

    @Test
    void aSpreadsheetsTableReadsLikeGeoJson() {
        String table = "Id,WKT,Height,floors,,\r\nCafé," + WKT + ",12 m,,,\r\nb," + WKT.replace("POLYGON", "polygon")
                + ",,2,,\r\nc,,9,,,\r\n";

        List<Footprint<String>> footprints = read(table.getBytes(ISO_8859_1)).all();

        assertThat(footprints).extracting(Footprint::id).containsExactly("Café", "b");
        assertThat(footprints).extracting(Footprint::height).containsExactly(new Height(12, 4), new Height(6, 2));
        assertThat(footprints.get(1).outline().getArea()).isCloseTo(squareM2(31), AREA);
        assertThat(warned()).contains("windows-1252", "left out (row 4)");
    }

    @ParameterizedTest
    @CsvSource({"on,true", "1.0,true", "Yes,true", "off,false", "--,false", "NaN,false"})
    void aWordMeansTheSameInGeoJsonAndInATable(String word, boolean meaning) throws IOException {
        Property optOut = Property.named("optOut");
        for (String text : List.of(
                collection(building("'height':9,'opt_out':'" + word + "'")),
                "height,opt_out,wkt\n9," + word + "," + WKT + "\n")) {
            Path file = Files.writeString(folder.resolve("upload"), text);

            var footprints = FootprintReader.read(file, settings, List.of(optOut), row -> row.flag(optOut), warnings);

            assertThat(footprints.all().get(0).details()).as(text).isEqualTo(meaning);
        }
    }

    @Test
    void aPostgisDumpCarriesItsOwnSrid() throws ParseException {
        Geometry box =
                new WKTReader().read("POLYGON ((4321000 3210000, 4321020 3210000, 4321020 3210010, 4321000 3210000))");
        box.setSRID(3035);
        String row = "9," + WKBWriter.toHex(new WKBWriter(2, true).write(box));

        assertThat(read("height,geom\n" + row + "\n").get(0).outline().getArea())
                .isCloseTo(100, AREA);
        refusal("height,geom\n" + row.substring(0, 80) + "\n").hasMessageStartingWith("row 2, geom");
        refusal("height,geom\n" + row + "\n9," + WKT.replace("POLY", "SRID=4326;POLY") + "\n")
                .hasMessageContainingAll("row 3", "SRID 3035");
    }

    @Test
    void readingStopsAtTheLimitOfBuildings() {
        refusal("wkt\n" + "\"POLYGON((0 0,1 0,1 1,0 0))\"\n".repeat(FootprintReader.MOST_BUILDINGS + 1))
                .hasMessageContainingAll("row 200002", "at most 200,000 buildings");
    }

    @Test
    void aNearMissOfAPropertyIsPointedOut() {
        read(collection(building("'id':1,'hieght':9,'floors':3,'colour':'red'")));

        assertThat(warned())
                .contains("\"hieght\" was ignored; if it is meant as height")
                .doesNotContain("colour");
    }
}
