package org.coolflex.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.intake.geo.Attributes;
import org.coolflex.intake.geo.FootprintReader;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Table;
import org.coolflex.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small files that would cost much memory or time are refused, and their legal neighbours are read. */
class LimitsTest {
    private static final Column ID = Column.required("id");

    private final Path file;

    LimitsTest(@TempDir Path folder) {
        file = folder.resolve("upload");
    }

    @Test
    void aWorkbooksRowEndsWhereASpreadsheetsDoes() throws IOException {
        assertThat(ids(withCells("<c r=\"XFD2\"><v>1</v></c>"))).containsExactly("a");
        for (String cells : List.of(
                "<c r=\"ZZZZZZ2\"><v>1</v></c>", "<c/>".repeat(16_384), "<c><v>" + "9".repeat(5000) + "</v></c>")) {
            assertThatThrownBy(() -> ids(withCells(cells))).hasMessageContaining("16,384 cells");
        }
    }

    @Test
    void aSharedTextCountsEachTimeThatItIsUsed() {
        Map<String, String> parts = Workbooks.parts("id\n" + "x".repeat(100_000));
        parts.computeIfPresent(
                Workbooks.SHEET,
                (name, xml) -> xml.replace("</row>\n</", "<c t=\"s\"><v>1</v></c>".repeat(200) + "</row></"));
        assertThatThrownBy(() -> ids(parts)).hasMessageContaining("save the table as CSV");
    }

    @Test
    void aRoundTowerIsReadAndAScribbleIsNot() throws IOException {
        assertThat(buildings(polygon(corner -> corner(corner)))).isEqualTo(1);
        assertThatThrownBy(() -> buildings(polygon(corner -> corner(corner * 2499))))
                .hasMessageContainingAll("feature 1", "tangled");
    }

    @Test
    void oneFeatureMayNotFillTheMemory() throws IOException {
        String tower = polygon(corner -> corner(corner));
        assertThat(buildings(tower.repeat(20)))
                .as("many features may be longer in all")
                .isEqualTo(20);
        assertThatThrownBy(() -> buildings(tower + polygon(corner -> corner(corner) + " ".repeat(1000))))
                .hasMessageContaining("feature 2 has more than 4 million characters");
    }

    @Test
    void collectionsNestedWithoutEndAreNoShape() {
        assertThatThrownBy(() -> buildings("height,wkt\n9," + "GEOMETRYCOLLECTION (".repeat(100_000) + "\n"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("row 2, wkt");
    }

    private static Map<String, String> withCells(String cells) {
        Map<String, String> parts = Workbooks.parts("id\na");
        parts.computeIfPresent(Workbooks.SHEET, (name, xml) -> xml.replace("</row>\n</", cells + "</row></"));
        return parts;
    }

    private List<String> ids(Map<String, String> parts) throws IOException {
        List<String> ids = new ArrayList<>();
        Table.open(Files.write(file, Workbooks.zip(parts)), List.of(ID), new Warnings())
                .forEach(row -> ids.add(row.text(ID)));
        return ids;
    }

    private int buildings(String text) throws IOException {
        var settings = new FootprintReader.Settings(null, 3, null);
        return FootprintReader.read(
                        Files.writeString(file, text), settings, List.of(), Attributes::place, new Warnings())
                .all()
                .size();
    }

    private static String polygon(IntFunction<String> corner) {
        return IntStream.range(0, 5000)
                .mapToObj(corner)
                .collect(Collectors.joining(
                        ",",
                        "{\"properties\": {\"height\": 9}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[",
                        "]]}}\n"));
    }

    /** One of 5,000 points on a circle. */
    private static String corner(int number) {
        double angle = 2 * Math.PI * number / 5000;
        return "[" + Math.cos(angle) / 1000 + "," + Math.sin(angle) / 1000 + "]";
    }
}
