package org.coolflex.intake.geo;

import java.util.List;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Names;
import org.coolflex.intake.text.Texts;

/** Footprint files carry many properties of no use here. Only those that are nearly a wanted one earn a warning. */
final class Misspellings {
    /** Shorter names are a slip away from too many real words: cop, top and pop. */
    private static final int SHORTEST = 5;

    private static final int LETTERS_PER_SLIP = 5;
    private static final int MOST_SLIPS = 2;

    /** The fewest letters added, dropped, changed or swapped that turn one text into the other. */
    private static final DamerauLevenshteinDistance SLIPS = new DamerauLevenshteinDistance();

    private Misspellings() {}

    static void report(List<String> otherNames, List<Property> wanted, Warnings warnings) {
        for (String other : otherNames) {
            String key = Names.key(other);
            wanted.stream()
                    .filter(property -> resembles(key, Names.key(property.name())))
                    .findFirst()
                    .ifPresent(property -> warnings.add("The property " + Texts.quote(other)
                            + " was ignored; if it is meant as " + property.name() + ", name it so"));
        }
    }

    private static boolean resembles(String key, String name) {
        if (name.length() < SHORTEST || key.length() < SHORTEST) {
            return false;
        }
        boolean lacksUnit = key.length() > SHORTEST && name.startsWith(key);
        int allowed = Math.min(MOST_SLIPS, name.length() / LETTERS_PER_SLIP);
        return lacksUnit || (Math.abs(key.length() - name.length()) <= allowed && SLIPS.apply(key, name) <= allowed);
    }
}
