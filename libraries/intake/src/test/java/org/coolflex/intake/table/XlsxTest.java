package org.coolflex.intake.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coolflex.intake.Warnings;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxTest {
    private static final Column TIME = Column.required("time");
    private static final Column PRICE = Column.required("price");

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @Test
    void readsTypedCellsFromTheSheetThatHasTheColumns() throws IOException {
        Path file = folder.resolve("book");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Prices of July");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(2, 1, "Time");
            sheet.value(2, 2, "Price");
            sheet.value(3, 1, LocalDateTime.of(2025, 7, 18, 1, 0));
            sheet.style(3, 1).format("dd.mm.yyyy hh:mm").set();
            sheet.value(3, 2, 0.1 + 0.2);
            sheet.style(3, 2).format("0.00 \"USD\"").set();
            sheet.value(5, 2, 1.234);
            sheet.value(6, 2, "2,5");
        }
        List<String> rows = new ArrayList<>();
        Table.open(file, List.of(TIME, PRICE), warnings)
                .forEach(row -> rows.add(row.rowNumber() + " " + row.cell(TIME) + " " + row.decimal(PRICE)));

        assertThat(rows).containsExactly("4 2025-07-18T01:00:00 0.3", "6  1.234", "7  2.5");
        assertThat(warnings.lines()).containsExactly("The workbook has several sheets; only \"Data\" was read");
    }

    @Test
    void readsAWorkbookWithoutStylesOrSharedTexts() throws IOException {
        List<Double> prices = new ArrayList<>();
        Table.open(bareWorkbook("sheet1.xml"), List.of(PRICE), warnings).forEach(row -> prices.add(row.number(PRICE)));
        assertThat(prices).containsExactly(1.234);
    }

    @Test
    void refusesAWorkbookThatLacksItsSheet() throws IOException {
        Path file = bareWorkbook("other.xml");
        assertThatThrownBy(() -> Table.open(file, List.of(PRICE), warnings)).hasMessageContaining("damaged");
    }

    @Test
    void refusesAnArchiveThatIsNoWorkbook() throws IOException {
        Path file = zip("table.csv", 1);
        assertThatThrownBy(() -> Table.open(file, List.of(), warnings)).hasMessageContaining("a zip archive");
    }

    @Test
    void refusesAWorkbookThatUnpacksTooFar() throws IOException {
        Path file = zip("xl/workbook.xml", 65);
        assertThatThrownBy(() -> Table.open(file, List.of(), warnings)).hasMessageContaining("64 MiB");
    }

    private Path bareWorkbook(String sheetPart) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                """
                <Types><Override PartName="/xl/workbook.xml"
                ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>""",
                "xl/workbook.xml",
                """
                <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
                <sheets><sheet name="A" sheetId="1" r:id="rId1"/></sheets></workbook>""",
                "xl/_rels/workbook.xml.rels",
                """
                <Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"/></Relationships>""",
                "xl/worksheets/" + sheetPart,
                """
                <worksheet><sheetData><row><c t="inlineStr"><is><t>price</t></is></c></row>
                <row><c><v>1.234</v></c></row></sheetData></worksheet>""");
        Path file = folder.resolve("bare");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private Path zip(String entry, int mebibytes) throws IOException {
        Path file = folder.resolve("archive");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
            for (int i = 0; i < mebibytes; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return file;
    }
}
