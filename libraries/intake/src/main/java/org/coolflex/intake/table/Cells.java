package org.coolflex.intake.table;

import java.util.BitSet;
import java.util.List;

/**
 * One line of a sheet before any meaning is given to it.
 *
 * @param number the row as a spreadsheet shows it, from 1
 * @param typedNumbers the cells that a workbook stores as numbers, whose point is certainly a decimal point
 */
public record Cells(int number, List<String> texts, BitSet typedNumbers) {
    static final int MOST = 16_384;
    static final int MOST_CHARACTERS = 16 << 20;
    static final String TOO_LARGE = "more than 16 million characters or 16,384 cells";

    /** Returns the cell's text, which is empty beyond the end of the line. */
    public String get(int index) {
        return index >= 0 && index < texts.size() ? texts.get(index) : "";
    }

    /** The number of cells up to the last that holds something. */
    public int width() {
        int width = texts.size();
        while (width > 0 && texts.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    long characters() {
        return texts.stream().mapToLong(String::length).sum();
    }

    List<String> filled() {
        return texts.stream().filter(text -> !text.isEmpty()).toList();
    }
}
