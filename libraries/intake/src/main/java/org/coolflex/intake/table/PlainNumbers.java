package org.coolflex.intake.table;

/** Numbers of nothing but digits, a leading minus and one point or comma. Nearly all are, so these are read quickly. */
final class PlainNumbers {
    private static final int LONGEST = 40;
    /** Up to here a whole number and a power of ten are exact doubles, so their quotient is correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private PlainNumbers() {}

    static boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int marks = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isMark(c)) {
                marks++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return marks <= 1 && text.length() > start + marks && text.length() <= LONGEST;
    }

    /** Whether the mark stands where a thousands separator could. */
    static boolean couldBeGrouped(String plain) {
        int start = plain.startsWith("-") ? 1 : 0;
        int mark = plain.length() - 4;
        return mark > start && mark <= start + 3 && isMark(plain.charAt(mark)) && plain.charAt(start) != '0';
    }

    /** Takes the mark as a decimal one. */
    static double value(String plain) {
        if (plain.length() > EXACT_DIGITS) {
            return Double.parseDouble(plain.replace(',', '.'));
        }
        boolean negative = plain.startsWith("-");
        long digits = 0;
        long divisor = 0;
        for (int i = negative ? 1 : 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (isMark(c)) {
                divisor = 1;
            } else {
                digits = 10 * digits + (c - '0');
                divisor *= 10;
            }
        }
        return (double) (negative ? -digits : digits) / Math.max(1, divisor);
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }
}
