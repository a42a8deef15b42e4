package org.coolflex.intake.time;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from a whole column whether "04:00-05:00" is an interval or a time with an offset. */
final class Ranges {
    private static final Pattern RANGE =
            Pattern.compile("(?<start>.* \\d\\d?:\\d\\d)[-–~](?<end>(?:[01]?\\d|2[0-4]):[0-5]\\d)");
    private static final int MOST_OFFSETS = 3;
    private static final int WESTERNMOST_OFFSET_MINUTES = 12 * 60;

    private final Set<String> ends = new HashSet<>();
    private final Set<Integer> lengthsMinutes = new HashSet<>();
    private boolean impossibleOffset;

    /** The start of the text, if it could be an interval. */
    static Optional<Stamp> start(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches() ? StampParser.parse(range.group("start")) : Optional.empty();
    }

    /** Takes note of a cell that has an interval's form, and of whether it could also be read with an offset. */
    void note(String text, boolean couldHaveOffset) {
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            ends.add(range.group("end"));
            int endMinute = minuteOfDay(range.group("end"));
            lengthsMinutes.add(endMinute - minuteOfDay(range.group("start")));
            impossibleOffset |= !couldHaveOffset || endMinute > WESTERNMOST_OFFSET_MINUTES;
        }
    }

    boolean areIntervals() {
        return impossibleOffset || ends.size() > MOST_OFFSETS || (ends.size() > 1 && lengthsMinutes.size() == 1);
    }

    private static int minuteOfDay(String endsWithClock) {
        int colon = endsWithClock.lastIndexOf(':');
        return 60 * Integer.parseInt(endsWithClock, endsWithClock.lastIndexOf(' ') + 1, colon, 10)
                + Integer.parseInt(endsWithClock.substring(colon + 1));
    }
}
