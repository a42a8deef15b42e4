package org.coolflex.intake.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names of columns and units without regard to case, spacing, accents or punctuation. */
public final class Names {
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]");

    private Names() {}

    /** "Resistance (K/kW)" and "resistance_k_per_kw" have the same key. */
    public static String key(String name) {
        String plain = Normalizer.normalize(name.replace("º", ""), Normalizer.Form.NFKD);
        return IGNORED.matcher(plain.toLowerCase(Locale.ROOT).replace("/", "per"))
                .replaceAll("");
    }
}
