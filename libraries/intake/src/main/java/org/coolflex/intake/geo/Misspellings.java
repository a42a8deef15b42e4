package org.coolflex.intake.geo;

import java.util.List;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Names;
import org.coolflex.intake.text.Texts;

/** Footprint files carry many properties of no use here. Only those that are nearly a wanted one earn a warning. */
final class Misspellings {
    /** Shorter names are a slip away from too many real words: cop, top and pop. */
    private static final int SHORTEST = 5;

    private static final int LETTERS_PER_SLIP = 5;
    private static final int MOST_SLIPS = 2;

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
        return lacksUnit || (Math.abs(key.length() - name.length()) <= allowed && slips(key, name) <= allowed);
    }

    /** The fewest letters added, dropped, changed or swapped that turn one text into the other. */
    private static int slips(String a, String b) {
        int[][] slips = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int changed = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(changed, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[a.length()][b.length()];
    }
}
