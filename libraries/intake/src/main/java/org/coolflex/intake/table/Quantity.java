package org.coolflex.intake.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it, with whatever follows: "1.234,5", "(12)", "12 m".
 *
 * @param unit the text after the number, or empty
 */
public record Quantity(BigDecimal value, String unit) {
    private static final int LONGEST = 64;
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");
    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

    /** Reads the text with the given decimal mark, a point or a comma. The other may only group thousands. */
    public static Optional<Quantity> parse(String text, char decimalMark) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher parts = (decimalMark == '.' ? WITH_POINT : WITH_COMMA).matcher(plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = NOT_A_DIGIT.matcher(parts.group("whole")).replaceAll("")
                + parts.group("fraction").replace(',', '.')
                + parts.group("exponent");
        return Optional.of(new Quantity(new BigDecimal(parts.group("sign") + digits), parts.group("unit")));
    }

    /** Turns full-width digits into ASCII, and the ways to write a negative number into a leading hyphen. */
    private static String plain(String text) {
        String plain = Normalizer.normalize(text.strip(), Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        if (plain.startsWith("(") && plain.endsWith(")")) {
            return "-" + plain.substring(1, plain.length() - 1);
        }
        return plain.endsWith("-") ? "-" + plain.substring(0, plain.length() - 1) : plain;
    }

    private static Pattern pattern(String mark, String grouping) {
        return Pattern.compile("(?<sign>[-+]?)(?=" + mark + "?\\d)"
                + "(?<whole>[1-9]\\d{0,2}(?:[ '’" + grouping + "]\\d{3})+|\\d*)"
                + "(?<fraction>(?:" + mark + "\\d*)?)(?<exponent>(?:[eE][-+]?\\d{1,3})?)"
                + " *(?<unit>(?:[\\p{L}°%].*)?)");
    }
}
