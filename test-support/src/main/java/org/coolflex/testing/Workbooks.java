package org.coolflex.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a table as the XML parts of a workbook, so that a test can change them before they are packed. */
public final class Workbooks {
    public static final String SHEET = "xl/worksheets/sheet1.xml";

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** The table has no quotes. Its words become shared texts, and its times become date cells. */
    public static Map<String, String> parts(String csv) {
        List<String> texts = new ArrayList<>();
        var rows = new StringBuilder();
        int number = 0;
        for (String line : csv.lines().limit(30).toList()) {
            rows.append("<row r=\"%d\">".formatted(++number));
            char column = 'A';
            for (String text : line.split(",", -1)) {
                rows.append("<c r=\"%c%d\" %s</v></c>".formatted(column++, number, cell(text, texts)));
            }
            rows.append("</row>\n");
        }
        return new TreeMap<>(Map.of(
                "[Content_Types].xml",
                """
                <Types><Override PartName="/xl/workbook.xml" ContentType="%1$ssheet.main+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="%1$sstyles+xml"/>
                <Override PartName="/xl/sharedStrings.xml" ContentType="%1$ssharedStrings+xml"/></Types>""".formatted(TYPE),
                "xl/workbook.xml",
                """
                <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
                <workbookPr date1904="0"/><sheets><sheet name="A" sheetId="1" r:id="rId1"/></sheets></workbook>""",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"rId1\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/></cellXfs></styleSheet>",
                "xl/sharedStrings.xml",
                texts.stream().collect(Collectors.joining("</t></si><si><t>", "<sst><si><t>", "</t></si></sst>")),
                SHEET,
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    public static byte[] zip(Map<String, String> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String cell(String text, List<String> texts) {
        if (text.matches("\\d{4}-.*Z")) {
            return "s=\"1\"><v>" + (25_569 + Instant.parse(text).getEpochSecond() / 86_400.0);
        }
        if (text.matches("[\\d.]+")) {
            return "s=\"0\"><v>" + text;
        }
        texts.add(text);
        return "t=\"s\"><v>" + (texts.size() - 1);
    }
}
