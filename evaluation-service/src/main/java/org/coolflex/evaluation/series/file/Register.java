package org.coolflex.evaluation.series.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;

/** A meter's running total of energy. */
final class Register {
    private static final int FEWEST_TO_TELL = 12;

    private Register() {}

    /** Whether the values never fall and mostly rise, as a running total does. */
    static boolean resembles(List<Reading> readings) {
        double[] values = readings.stream()
                .filter(Reading::isKnown)
                .mapToDouble(Reading::value)
                .toArray();
        return values.length >= FEWEST_TO_TELL
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1])
                && 3
                                * IntStream.range(1, values.length)
                                        .filter(i -> values[i] > values[i - 1])
                                        .count()
                        > values.length;
    }

    /** The energy from each reading to the next. Across a gap the total is known but its timing is not, so it stays a gap. */
    static List<Reading> differences(List<Reading> readings, long[] lengths) {
        List<Reading> differences = new ArrayList<>();
        for (int i = 0; i + 1 < readings.size(); i++) {
            Reading reading = readings.get(i);
            Reading next = readings.get(i + 1);
            if (next.value() < reading.value()) {
                throw new InvalidInputException(
                        "row %d: the running total falls from %s to %s; if the meter was reset or replaced, empty this cell"
                                .formatted(next.row(), reading.value(), next.value()));
            }
            boolean adjoins = reading.second() + lengths[i] == next.second();
            differences.add(new Reading(
                    next.row(), reading.time(), null, adjoins ? next.value() - reading.value() : Double.NaN));
        }
        return differences;
    }
}
