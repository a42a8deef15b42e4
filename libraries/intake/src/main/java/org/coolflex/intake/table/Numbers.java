package org.coolflex.intake.table;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table. Most can be read only one way. For those like 1,234 the other numbers of the column
 * decide, and failing that those of the file; that takes one more pass, made when first needed.
 */
final class Numbers {
    private final Sheet sheet;
    private final int headerRow;
    private @Nullable Evidence evidence;

    Numbers(Sheet sheet, int headerRow) {
        this.sheet = sheet;
        this.headerRow = headerRow;
    }

    /** The fast path: returns a cell like -12.5 or -12,5, and NaN for any that needs {@link #read}. */
    double plain(Cells cells, int index) {
        String text = cells.get(index);
        if (!PlainNumbers.isPlain(text)) {
            return Double.NaN;
        }
        boolean settled = !PlainNumbers.couldBeGrouped(text)
                || cells.typedNumbers().get(index)
                || text.charAt(text.length() - 4) == decimalMark(index);
        return settled ? PlainNumbers.value(text) : Double.NaN;
    }

    /** Returns the cell's value, or nothing if it is no number or {@link #isAmbiguous}. */
    Optional<Quantity> read(Cells cells, int index) {
        Optional<Quantity> withPoint = Quantity.parse(cells.get(index), '.');
        Optional<Quantity> withComma = Quantity.parse(cells.get(index), ',');
        if (withComma.isEmpty()
                || withComma.equals(withPoint)
                || cells.typedNumbers().get(index)) {
            return withPoint;
        }
        if (withPoint.isEmpty()) {
            return withComma;
        }
        char mark = decimalMark(index);
        if (mark == '?') {
            boolean byFormat = sheet.favoursDecimalPoint()
                    && !evidence().comma.get(index)
                    && !cells.get(index).contains(",");
            return byFormat ? withPoint : Optional.empty();
        }
        return mark == '.' ? withPoint : withComma;
    }

    static boolean isAmbiguous(String text) {
        return Quantity.parse(text, '.').isPresent()
                && Quantity.parse(text, ',').isPresent();
    }

    /** Returns a point, a comma, or a question mark where the numbers are silent or disagree. */
    private char decimalMark(int index) {
        Evidence seen = evidence();
        boolean columnSpeaks = seen.point.get(index) || seen.comma.get(index);
        boolean point = columnSpeaks ? seen.point.get(index) : !seen.point.isEmpty();
        boolean comma = columnSpeaks ? seen.comma.get(index) : !seen.comma.isEmpty();
        if (point == comma) {
            return '?';
        }
        return point ? '.' : ',';
    }

    private Evidence evidence() {
        if (evidence == null) {
            Evidence seen = new Evidence(new BitSet(), new BitSet());
            sheet.read(cells -> {
                for (int i = 0; cells.number() > headerRow && i < cells.texts().size(); i++) {
                    if (!cells.typedNumbers().get(i)) {
                        seen.note(cells.get(i), i);
                    }
                }
                return true;
            });
            evidence = seen;
        }
        return evidence;
    }

    /** The columns with a number that can only have a decimal point, and those with one that can only have a comma. */
    private record Evidence(BitSet point, BitSet comma) {
        void note(String text, int index) {
            boolean hasPoint = text.indexOf('.') >= 0;
            boolean hasComma = text.indexOf(',') >= 0;
            if (!hasPoint && !hasComma) {
                return;
            }
            if (!PlainNumbers.isPlain(text)) {
                boolean withPoint = Quantity.parse(text, '.').isPresent();
                if (withPoint != Quantity.parse(text, ',').isPresent()) {
                    (withPoint ? point : comma).set(index);
                }
            } else if (!PlainNumbers.couldBeGrouped(text)) {
                (hasPoint ? point : comma).set(index);
            }
        }
    }
}
