package org.coolflex.intake.table;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.jspecify.annotations.Nullable;

/** One pass over the lines below a header. It runs a line behind, because the last may be a total or be cut off. */
final class Body {
    private static final Pattern TOTAL = Pattern.compile("(?iu)((grand )?totals?|sum|summe|gesamt|合计|总计) ?:?");

    private final Header header;
    private final Consumer<Cells> action;
    private @Nullable Cells held;
    private int shortest;
    private boolean any;

    private Body(Header header, Consumer<Cells> action) {
        this.header = header;
        this.action = action;
        this.shortest = header.names().width();
    }

    static void read(Header header, int afterRow, Warnings warnings, Consumer<Cells> action) {
        Body body = new Body(header, action);
        header.sheet().read(cells -> {
            // Files that were joined end to end repeat their header.
            if (cells.number() > afterRow
                    && !cells.texts().equals(header.names().texts())) {
                body.hold(cells);
            }
            return true;
        });
        body.finish(warnings);
    }

    private void hold(Cells cells) {
        if (held != null) {
            pass(held);
        }
        held = cells;
    }

    private void finish(Warnings warnings) {
        if (held == null) {
            throw new InvalidInputException("the table has a header but no rows; give at least one");
        }
        if (any && TOTAL.matcher(held.filled().get(0)).matches()) {
            warnings.add("Row " + held.number() + " is a total and was left out");
        } else if (held.texts().size() < shortest && header.sheet().endsMidLine()) {
            throw new InvalidInputException("row " + held.number() + ", the last, has only "
                    + held.texts().size() + " of " + shortest + " cells, so the file looks cut off; send it again,"
                    + " or complete or remove that row");
        } else {
            pass(held);
        }
    }

    private void pass(Cells cells) {
        Cells names = header.names();
        if (cells.texts().size() > names.texts().size()
                && cells.width() > names.width()
                && header.sheet().isSeparated()) {
            throw new InvalidInputException("row " + cells.number() + " has " + cells.width()
                    + " cells where the table has " + names.width()
                    + "; put quotes around values that hold the separator, such as a decimal comma");
        }
        shortest = Math.min(shortest, cells.texts().size());
        any = true;
        action.accept(cells);
    }
}
