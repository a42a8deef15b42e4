package org.coolflex.intake.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The line that names the columns, with the sheet that it was found in.
 *
 * @param next the line below, which may give units
 */
record Header(Sheet sheet, Cells names, @Nullable Cells next) {
    private static final int SEARCHED_LINES = 60;
    private static final int NAMES_LISTED = 20;
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern VALUE = Pattern.compile("[-+]?[.,]?\\d");

    /**
     * Picks the line that names most of the wanted columns; among equals, one of words before one of values, then the
     * fullest, then the first. The same choice settles the separator or the worksheet.
     */
    static Header find(List<Sheet> sheets, List<Column> wanted) {
        Comparator<Candidate> better = Comparator.comparingLong(Candidate::matches)
                .thenComparing(Candidate::onlyWords)
                .thenComparingInt(Candidate::filled);
        Candidate best = null;
        for (Sheet sheet : sheets) {
            List<Cells> head = sheet.head(SEARCHED_LINES);
            for (int i = 0; i < head.size(); i++) {
                Header header = new Header(sheet, head.get(i), i + 1 < head.size() ? head.get(i + 1) : null);
                Candidate candidate = header.rate(wanted);
                best = best == null || better.compare(candidate, best) > 0 ? candidate : best;
            }
        }
        if (best == null) {
            // A file that is broken from its first line says how.
            sheets.forEach(sheet -> sheet.read(cells -> false));
            throw new InvalidInputException("the table is empty; give a header and at least one row");
        }
        return best.header;
    }

    /** Returns where the column is, and refuses a header that names it twice. */
    Optional<Place> locate(Column column) {
        int bestIndex = -1;
        int rival = -1;
        Column.Match best = null;
        for (int i = 0; i < names.width(); i++) {
            Column.Match match = column.match(names.get(i)).orElse(null);
            if (match != null && (best == null || match.rank() < best.rank())) {
                best = match;
                bestIndex = i;
                rival = -1;
            } else if (match != null && best != null && match.rank() == best.rank()) {
                rival = i;
            }
        }
        if (rival >= 0) {
            throw new InvalidInputException("row " + names.number() + ": columns " + (bestIndex + 1) + " and "
                    + (rival + 1) + " are both " + column + "; remove or rename one");
        }
        return best == null ? Optional.empty() : Optional.of(new Place(bestIndex, names.get(bestIndex), best.unit()));
    }

    /**
     * Whether the line below the header holds units: no numbers, and more units than other words. The first cell
     * counts for neither, since it is often a label, or an id such as "C".
     */
    boolean hasUnitsRow() {
        if (next == null
                || next.filled().stream()
                        .anyMatch(text -> !isUnit(text) && DIGIT.matcher(text).find())) {
            return false;
        }
        List<String> texts =
                next.texts().stream().skip(1).filter(text -> !text.isEmpty()).toList();
        long units = texts.stream().filter(Header::isUnit).count();
        boolean onlyDashes = next.filled().stream().allMatch("-"::equals);
        return onlyDashes
                || units > texts.stream().filter(text -> !text.equals("-")).count() - units;
    }

    String listing() {
        return Texts.list(names.filled(), NAMES_LISTED);
    }

    private static boolean isUnit(String text) {
        return text.matches("[(\\[][\\p{L}°%$€-].*[)\\]]|%|(?i)(?!#?n/a)\\D+/\\D+2?|[kM]?Wh")
                || Quantity.CURRENCY.matcher(text).matches()
                || Unit.isKnown(text);
    }

    private Candidate rate(List<Column> wanted) {
        List<String> filled = names.filled();
        long matches = wanted.stream()
                .filter(column ->
                        filled.stream().anyMatch(text -> column.match(text).isPresent()))
                .count();
        boolean words = filled.stream().noneMatch(text -> VALUE.matcher(text).lookingAt());
        return new Candidate(this, matches, words, filled.size());
    }

    private record Candidate(Header header, long matches, boolean onlyWords, int filled) {}
}
