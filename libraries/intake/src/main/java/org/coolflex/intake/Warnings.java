package org.coolflex.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What was untidy in an input but could be read. Like warnings fold into one line with a count and the first examples:
 * {@code Repeated ids were numbered (3,012 times: row 3; row 4; row 9; ...)}.
 */
public final class Warnings {
    private static final int EXAMPLES = 3;

    private final Map<String, Occurrences> byMessage = new LinkedHashMap<>();

    /** Notes something about the input as a whole. Saying it again changes nothing. */
    public void add(String message) {
        byMessage.putIfAbsent(message, new Occurrences());
    }

    /** Notes one occurrence. Keep whatever varies, such as the row and the value, in {@code example}. */
    public void add(String message, String example) {
        Occurrences occurrences = byMessage.computeIfAbsent(message, unused -> new Occurrences());
        occurrences.count++;
        if (occurrences.examples.size() < EXAMPLES) {
            occurrences.examples.add(example);
        }
    }

    /** Returns one line for each kind of warning, in the order of first occurrence. */
    public List<String> lines() {
        return byMessage.entrySet().stream()
                .map(entry -> entry.getKey() + entry.getValue().summary())
                .toList();
    }

    private static final class Occurrences {
        private final List<String> examples = new ArrayList<>();
        private long count;

        String summary() {
            if (count <= 1) {
                return count == 0 ? "" : " (" + examples.get(0) + ")";
            }
            String more = count > examples.size() ? "; ..." : "";
            return String.format(Locale.ROOT, " (%,d times: %s%s)", count, String.join("; ", examples), more);
        }
    }
}
