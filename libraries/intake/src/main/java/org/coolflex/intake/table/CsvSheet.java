package org.coolflex.intake.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.TextFile;
import org.coolflex.intake.text.Texts;

/**
 * A text file split at one separator.
 *
 * @param padded whether spaces come before opening quotes. The parser allows either that or text after closing ones.
 */
record CsvSheet(TextFile file, char separator, boolean declaresSeparator, boolean padded) implements Sheet {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;:|^~\\t ])\"?[,;\\t ]*[\\r\\n]");
    private static final BitSet NO_TYPED_NUMBERS = new BitSet();
    private static final int START_LENGTH = 65_536;

    static List<Sheet> allOf(TextFile file) {
        String start = start(file);
        Matcher declared = DECLARATION.matcher(start);
        boolean declares = declared.lookingAt();
        return (declares ? declared.group(1) : ",;\t|")
                .chars()
                .<Sheet>mapToObj(c -> new CsvSheet(file, (char) c, declares, start.contains((char) c + " \"")))
                .toList();
    }

    @Override
    public void read(Predicate<Cells> visitor) {
        // A spreadsheet hides the sep= line, so it has no number.
        int number = declaresSeparator ? -1 : 0;
        try (CsvReader<CsvRecord> records = open()) {
            for (CsvRecord record : records) {
                if (record.getField(0).equals(MarkedEndReader.MARK)) {
                    return;
                }
                if (record.getField(record.getFieldCount() - 1).endsWith(MarkedEndReader.MARK)) {
                    throw new InvalidInputException("row " + (number + 1) + " has a quote that is never closed;"
                            + " close it, or send the file again if it is cut off");
                }
                Cells cells = new Cells(++number, texts(record), NO_TYPED_NUMBERS);
                boolean codeFence = record.getFieldCount() == 1 && cells.get(0).startsWith("```");
                if (number > 0 && cells.width() > 0 && !codeFence && !visitor.test(cells)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new InvalidInputException(
                    "row " + (number + 1) + " has a stray quote, or " + Cells.TOO_LARGE
                            + "; write a quote inside a quoted value twice",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean favoursDecimalPoint() {
        return separator != ';';
    }

    @Override
    public boolean isSeparated() {
        return true;
    }

    @Override
    public boolean endsMidLine() {
        return !file.endsWithLineEnd();
    }

    private static String start(TextFile file) {
        char[] start = new char[START_LENGTH];
        try (Reader reader = file.reader()) {
            return new String(start, 0, Math.max(0, reader.read(start)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CsvReader<CsvRecord> open() throws IOException {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(padded)
                .allowExtraCharsAfterClosingQuote(!padded)
                .build(
                        CsvRecordHandler.of(
                                limits -> limits.maxFields(Cells.MOST).maxRecordSize(Cells.MOST_CHARACTERS)),
                        new MarkedEndReader(file.reader()));
    }

    private static List<String> texts(CsvRecord record) {
        List<String> texts = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            texts.add(Texts.clean(record.getField(i)));
        }
        return texts;
    }
}
