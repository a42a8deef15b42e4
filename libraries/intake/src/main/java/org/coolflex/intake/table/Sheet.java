package org.coolflex.intake.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.FileKind;
import org.coolflex.intake.text.TextFile;

/** One way to read a file as a grid: a worksheet of a workbook, or a text file split at one separator. */
public interface Sheet {
    /** Returns the ways to read the file. Any other kind of file is refused with a request for {@code expected}. */
    static List<Sheet> allOf(Path file, String expected, Warnings warnings) {
        FileKind kind = FileKind.of(file);
        return switch (kind) {
            case TEXT, EPW -> CsvSheet.allOf(TextFile.open(file, warnings));
            case ZIP -> XlsxSheet.allOf(file, expected);
            default -> throw kind.insteadOf(expected);
        };
    }

    /** Streams the lines that are not blank, for as long as the visitor returns true. */
    void read(Predicate<Cells> visitor);

    /** Whether the format itself suggests that 1.234 has a decimal point. Semicolons suggest nothing. */
    boolean favoursDecimalPoint();

    /** Whether lines are split at a separator, so that a surplus or missing cell shifts the others. */
    boolean isSeparated();

    /** Whether the last line has no line end, as when a transfer stopped. */
    boolean endsMidLine();

    /** Returns up to {@code count} first lines, and fewer if they are huge or the rest cannot be read this way. */
    default List<Cells> head(int count) {
        List<Cells> head = new ArrayList<>();
        try {
            read(cells -> head.add(cells)
                    && head.size() < count
                    && head.stream().mapToLong(Cells::characters).sum() < Cells.MOST_CHARACTERS);
        } catch (InvalidInputException e) {
            // If this sheet is chosen after all, reading it in full reports the fault.
            return head;
        }
        return head;
    }
}
