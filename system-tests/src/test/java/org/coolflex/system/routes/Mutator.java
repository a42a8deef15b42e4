package org.coolflex.system.routes;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coolflex.testing.Workbooks;

/** Damages text, in ways that depend only on the seed. {@code -Dfuzz.times} and {@code -Dfuzz.seed} make other runs. */
final class Mutator {
    /** How many times as long as the usual run. */
    static final int TIMES = Integer.getInteger("fuzz.times", 1);

    static final List<String> NUMBERS = List.of(
            "0",
            "-0.0",
            "-1",
            "1",
            "2",
            "0.5",
            "7",
            "24",
            "25",
            "61",
            "366",
            "1e-9",
            "1e-300",
            "4.9e-324",
            "1e-999999999",
            "0e999999999",
            "1e6",
            "1e9",
            "-1e9",
            "1e18",
            "-1e18",
            "1e308",
            "1e999",
            "1e999999999",
            "1e9999999999",
            "2147483647",
            "-2147483648",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "9".repeat(400),
            "0." + "3".repeat(300));

    static final List<String> DATES = List.of(
            "0000-01-01T00:00Z",
            "1900-01-01T00:00+18:00",
            "1969-12-31T23:59:59Z",
            "2199-12-31T23:59:59.999999999-18:00",
            "9999-12-31T23:59Z",
            "0001-01-01T00:00+18:00",
            "+999999999-12-31T23:59-18:00",
            "-999999999-01-01T00:00+18:00",
            "2025-07-18T14:00:00.000000001-04:00",
            "2025-07-18T13:07:31+05:45",
            "2025-07-18T00:00+00:00:01",
            "2025-07-19T00:00-05:00",
            "2025-03-09T02:30-05:00",
            "2024-02-29T00:00Z",
            "2025-02-30",
            "+999999999-12-31",
            "2025-07-18",
            "24:00",
            "45856.75");

    static final List<String> WORDS = List.of(
            "",
            " ",
            "\0",
            "a\0b",
            "\uD800",
            "\uFFFF",
            "\uFEFF",
            "😀",
            "İß",
            "٣",
            "１２",
            "%",
            "%s%n",
            "{x}",
            "$1\\",
            "'",
            "\"",
            "a/b",
            "..",
            "a\nb",
            "a:b",
            "=1+1",
            "NaN",
            "Infinity",
            "-Infinity",
            "n/a",
            "null",
            "true",
            "1,234",
            "(1)",
            "1-",
            "$",
            "12 ft",
            "x".repeat(3000),
            "Pacific/Kiritimati",
            "Australia/Lord_Howe",
            "+18:00",
            "EPSG:32651",
            "EPSG:0",
            "EPSG:4978",
            "1-1-1-1-1",
            "ffffffff-ffff-ffff-ffff-ffffffffffff");

    private static final List<String> SYNTAX = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "[]",
            "{}",
            "<",
            "&",
            "EMPTY",
            "sep=;\n",
            "[".repeat(2000),
            "GEOMETRYCOLLECTION (".repeat(20_000));

    private static final Pattern TOKEN = Pattern.compile("\\d{4}-\\d\\d-[\\dT:+Z-]+|-?\\d[\\d.]*|\\p{L}\\w*");

    private final Random random;

    Mutator(Object subject) {
        random = new Random(
                Long.getLong("fuzz.seed", 1) * 31 + subject.toString().hashCode());
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    String anyValue() {
        return any(any(List.of(NUMBERS, NUMBERS, DATES, WORDS)));
    }

    /** Makes one change or a few. Most leave the syntax whole, and so reach past the first check. */
    String damage(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(80));
        Matcher token = TOKEN.matcher(text);
        String word = token.find(from) ? token.group() : "";
        boolean found = !word.isEmpty();
        String changed = switch (random.nextInt(12)) {
            case 0 -> text.substring(0, from) + text.substring(oneIn(3) ? text.length() : to);
            case 1 -> text.substring(0, to) + text.substring(from);
            case 2 -> text.substring(0, from) + any(SYNTAX) + text.substring(from);
            case 3 -> text.lines().filter(line -> !oneIn(3)).collect(Collectors.joining("\n"));
            case 4, 5 -> found ? text.replace(word, any(NUMBERS.subList(0, 25))) : text;
            default -> found ? text.substring(0, token.start()) + anyValue() + text.substring(token.end()) : text;
        };
        return oneIn(3) && changed.length() < 100_000 ? damage(changed) : changed;
    }

    /** The damaged text as a file, now and then in another encoding or with stray bytes. */
    byte[] file(String text) {
        String charset = oneIn(5) ? any(List.of("UTF-16", "UTF-16LE", "windows-1252", "GBK", "Shift_JIS")) : "UTF-8";
        return stray(damage(text).getBytes(Charset.forName(charset)));
    }

    /** A workbook of the table, with one of its parts damaged. */
    byte[] workbook(String csv) {
        Map<String, String> parts = Workbooks.parts(csv);
        String part = oneIn(2) ? Workbooks.SHEET : any(List.copyOf(parts.keySet()));
        parts.computeIfPresent(part, (name, xml) -> damage(xml));
        return stray(Workbooks.zip(parts));
    }

    private byte[] stray(byte[] bytes) {
        while (bytes.length > 0 && oneIn(6)) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }
}
