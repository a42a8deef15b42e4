package org.coolflex.intake.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.coolflex.intake.text.Texts;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Writes a workbook's typed cells as text that can be read only one way: plain decimals and ISO dates. */
final class XlsxCells {
    /** A spreadsheet shows 15 digits; the rest is binary noise, as in 0.30000000000000004. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int DAYS_1900_TO_1904 = 1462;
    private static final int LONGEST_PLAIN_SCALE = 30;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[ymdhs]");
    /** The built-in date formats of ECMA-376 part 1, 18.8.30, with those of East Asian editions. */
    private static final Pattern DATE_FORMAT_IDS = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private final boolean from1904;
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();
    private long characters;

    XlsxCells(boolean from1904) {
        this.from1904 = from1904;
    }

    Cells of(org.dhatim.fastexcel.reader.Row row) {
        List<String> texts = new ArrayList<>(row.getCellCount());
        BitSet typedNumbers = new BitSet();
        long before = characters;
        for (Cell cell : row) {
            if (cell == null) {
                texts.add("");
            } else if (cell.getValue() instanceof BigDecimal number) {
                typedNumbers.set(texts.size());
                texts.add(isDate(cell) ? date(number.doubleValue()) : decimal(number));
            } else {
                Object value = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue();
                String text = Objects.toString(value, "");
                // Many cells can refer to one shared text, so the archive's size does not bound this.
                characters += text.length();
                if (characters - before > Cells.MOST_CHARACTERS || characters > XlsxArchive.MAX_BYTES) {
                    throw XlsxArchive.tooLarge();
                }
                texts.add(Texts.clean(text));
            }
        }
        return new Cells(row.getRowNum(), texts, typedNumbers);
    }

    private boolean isDate(Cell cell) {
        return cell.getDataFormatId() != null
                && dateFormats.computeIfAbsent(cell.getDataFormatId(), id -> {
                    String format = Objects.toString(cell.getDataFormatString(), "");
                    return DATE_FORMAT_IDS.matcher(id.toString()).matches()
                            || DATE_CODES
                                    .matcher(LITERALS.matcher(format).replaceAll(""))
                                    .find();
                });
    }

    private String date(double days) {
        if (days >= 0 && days <= 1) {
            return days == 1 ? "24:00:00" : DateTimeFormatter.ISO_LOCAL_TIME.format(SerialDates.toTime(days));
        }
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                SerialDates.toTime(from1904 ? days + DAYS_1900_TO_1904 : days));
    }

    private static String decimal(BigDecimal number) {
        BigDecimal shown = (number.scale() == 0 ? number : number.round(SHOWN)).stripTrailingZeros();
        return Math.abs(shown.scale()) > LONGEST_PLAIN_SCALE ? shown.toString() : shown.toPlainString();
    }
}
