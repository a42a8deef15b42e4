package org.coolflex.intake.text;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The words that files use for "no value", "true" and "false", whatever their format. */
public final class Words {
    /** The complaint about text that has no {@linkplain #truth truth}. */
    public static final String NO_TRUTH = "is neither true nor false; give true or false, or 1 or 0";

    private static final Set<String> NO_VALUE = Set.of("", "-", "--", "\u2014", "na", "n/a", "#n/a", "null", "none");
    private static final int LONGEST_NO_VALUE = 4;

    private Words() {}

    /** Whether the text is empty or a mark such as "n/a" or "-". NaN is not one of them. */
    public static boolean isNoValue(String text) {
        return text.length() <= LONGEST_NO_VALUE && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    public static Optional<Boolean> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "1,0", "true", "t", "yes", "y", "on", "wahr", "vrai", "是", "开" -> Optional.of(true);
            case "0", "0.0", "0,0", "false", "f", "no", "n", "off", "falsch", "faux", "否", "关" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
