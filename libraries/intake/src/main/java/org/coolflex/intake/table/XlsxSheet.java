package org.coolflex.intake.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A worksheet of an xlsx workbook. */
record XlsxSheet(Path file, int index, String name, ReadingOptions options) implements Sheet {
    private static final int MAX_SHEETS = 20;

    static List<Sheet> allOf(Path file, String expected) {
        try {
            // Formats tell dates from numbers, but the simplest writers leave them out.
            boolean styled =
                    XlsxArchive.checkedParts(file, expected).stream().anyMatch(part -> part.endsWith("styles.xml"));
            ReadingOptions options = new ReadingOptions(styled, true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
                return workbook.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .limit(MAX_SHEETS)
                        .<Sheet>map(sheet -> new XlsxSheet(file, sheet.getIndex(), sheet.getName(), options))
                        .toList();
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public void read(Predicate<Cells> visitor) {
        try (ReadableWorkbook workbook = parsed(() -> new ReadableWorkbook(file.toFile(), options));
                Stream<Cells> lines = parsed(() -> workbook.getSheet(index)
                        .orElseThrow()
                        .openStream()
                        .map(new XlsxCells(workbook.isDate1904())::of))) {
            Iterator<Cells> iterator = lines.iterator();
            while (parsed(iterator::hasNext)) {
                Cells cells = parsed(iterator::next);
                if (cells.width() > 0 && !visitor.test(cells)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    @Override
    public boolean favoursDecimalPoint() {
        return true;
    }

    @Override
    public boolean isSeparated() {
        return false;
    }

    @Override
    public boolean endsMidLine() {
        return false;
    }

    /** The parser meets broken XML with all kinds of exception; the visitor's own must not be mistaken for those. */
    private static <T> T parsed(Callable<T> step) {
        try {
            return step.call();
        } catch (InvalidInputException e) {
            throw e;
        } catch (Exception e) {
            throw damaged(e);
        }
    }

    private static InvalidInputException damaged(Exception cause) {
        return new InvalidInputException(
                "the workbook or zip archive is cut off or damaged; save it again as xlsx or CSV", cause);
    }
}
