package org.coolflex.intake.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.stream.Collectors;

/** Tidies what users typed, and quotes it back to them. */
public final class Texts {
    private static final int QUOTED_LENGTH = 60;

    private Texts() {}

    /** Trims the text, composes its accents, and drops the invisible characters that exports leave behind. */
    public static String clean(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == 0 || text.charAt(i) > '~') {
                String visible = text.replace("\0", "")
                        .replace("\uFEFF", "")
                        .replace("\u200B", "")
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ');
                return trim(Normalizer.normalize(visible, Normalizer.Form.NFC));
            }
        }
        return text.trim();
    }

    /** Both {@link String#trim} and {@link String#strip} at once, so that cleaning again changes nothing. */
    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char letter) {
        return letter <= ' ' || Character.isWhitespace(letter);
    }

    /** Puts a value in quotes for a message, on one line and shortened if it is long. */
    public static String quote(String value) {
        return '"' + shorten(value).replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** Quotes the first {@code most} values, and shows whether there are more. */
    public static String list(Collection<String> values, int most) {
        return values.stream().limit(most).map(Texts::quote).collect(Collectors.joining(", "))
                + (values.size() > most ? ", ..." : "");
    }

    /** Cuts a long value for a message, between two characters. */
    public static String shorten(String value) {
        boolean tooLong = value.codePointCount(0, value.length()) > QUOTED_LENGTH;
        return tooLong ? value.substring(0, value.offsetByCodePoints(0, QUOTED_LENGTH)) + "..." : value;
    }
}
