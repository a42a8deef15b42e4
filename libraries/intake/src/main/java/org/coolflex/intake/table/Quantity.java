package org.coolflex.intake.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it, with whatever follows: "1.234,5", "(12)", "12 m", "-$5".
 *
 * @param unit the text after the number, a currency sign on either side of it, or empty
 */
public record Quantity(BigDecimal value, String unit) {
    private static final int LONGEST = 64;
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");
    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

    /** Any sign but the cent's, whose numbers are a hundred times as large. */
    static final Pattern CURRENCY = Pattern.compile("[\\p{Sc}&&[^¢￠]]");

    /** The sign stands before or after all the digits. */
    private static final Pattern MONEY = Pattern.compile("([-+(\u2212]?|.*\\d(?=\\D*$))\\h*(" + CURRENCY + ")\\h*(.*)");

    /** Reads the text with the given decimal mark, a point or a comma. The other may only group thousands. */
    public static Optional<Quantity> parse(String text, char decimalMark) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher money = MONEY.matcher(text);
        if (!money.matches()) {
            return withoutCurrency(text, decimalMark);
        }
        return withoutCurrency(money.group(1) + money.group(3), decimalMark)
                .filter(amount -> amount.unit.isEmpty())
                .map(amount -> new Quantity(amount.value, money.group(2)));
    }

    /** Whether it was written with a currency sign. */
    public boolean isMoney() {
        return CURRENCY.matcher(unit).matches();
    }

    private static Optional<Quantity> withoutCurrency(String text, char decimalMark) {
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
