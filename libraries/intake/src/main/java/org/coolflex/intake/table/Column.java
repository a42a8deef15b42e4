package org.coolflex.intake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that a reader looks for. Declare each once, as a constant, and use that same object to read rows:
 * {@code Column.required("height", "building_height").in(Unit.METRE)}.
 */
public final class Column {
    private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[（](.*)[)\\]）]", Pattern.DOTALL);
    private static final int LONGEST_HEADER = 200;

    private final List<String> names;
    private final List<String> keys;
    private final boolean required;
    private final @Nullable Unit unit;

    private Column(List<String> names, boolean required, @Nullable Unit unit) {
        this.names = names;
        this.keys = names.stream().map(Names::key).toList();
        this.required = required;
        this.unit = unit;
    }

    /** A column that the table must have. Where it has several of the names, the earliest listed wins. */
    public static Column required(String name, String... aliases) {
        return new Column(names(name, aliases), true, null);
    }

    /** A column that the table may lack; its cells then count as empty. */
    public static Column optional(String name, String... aliases) {
        return new Column(names(name, aliases), false, null);
    }

    /**
     * Gives numbers in this unit, converted from any related one that the header or the cell names. A name that ends in
     * the unit also matches without it: {@code power_kw} finds "Power" and "Power (W)".
     */
    public Column in(Unit wanted) {
        List<String> withStems = new ArrayList<>(names);
        for (String name : names) {
            for (int cut = name.indexOf('_'); cut > 0; cut = name.indexOf('_', cut + 1)) {
                if (wanted.spellings().contains(Names.key(name.substring(cut)))) {
                    withStems.add(name.substring(0, cut));
                }
            }
        }
        return new Column(List.copyOf(withStems), required, wanted);
    }

    public String name() {
        return names.get(0);
    }

    @Override
    public String toString() {
        return name();
    }

    boolean isRequired() {
        return required;
    }

    @Nullable Unit unit() {
        return unit;
    }

    /** Tells whether a header names this column, how well, and in what unit. */
    Optional<Match> match(String header) {
        if (header.isEmpty() || header.length() > LONGEST_HEADER) {
            return Optional.empty();
        }
        String key = Names.key(header);
        Matcher bracketed = BRACKETED.matcher(header);
        String stem = bracketed.matches() ? Names.key(bracketed.group(1)) : null;
        for (int rank = 0; rank < names.size(); rank++) {
            String name = keys.get(rank);
            if (key.equals(name)) {
                return Optional.of(new Match(2 * rank, ""));
            }
            if (name.equals(stem)) {
                return Optional.of(new Match(2 * rank + 1, bracketed.group(2).strip()));
            }
            if (key.startsWith(name) && endsInUnit(header, key.substring(name.length()))) {
                return Optional.of(new Match(2 * rank + 1, key.substring(name.length())));
            }
        }
        return Optional.empty();
    }

    /** A single letter counts as a unit only as a word of its own: "temp_f" and "tempF", but not "tempf". */
    private boolean endsInUnit(String header, String suffix) {
        return unit != null
                && unit.relative(suffix).isPresent()
                && (suffix.length() > 1 || !header.matches(".*\\p{L}\\p{Ll}"));
    }

    private static List<String> names(String name, String... aliases) {
        List<String> names = new ArrayList<>(List.of(aliases));
        names.add(0, name);
        return List.copyOf(names);
    }

    /** A lower rank is a better match. The unit is as the header writes it, or empty. */
    record Match(int rank, String unit) {}
}
