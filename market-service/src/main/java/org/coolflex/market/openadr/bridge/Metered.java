package org.coolflex.market.openadr.bridge;

import java.util.Locale;
import java.util.Map;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.openadr.message.ReportDescriptor;
import org.coolflex.market.openadr.message.Timing;

/** The two payloads that a meter is read from. Where both cover a moment, the first counts. */
enum Metered {
    /** The energy of an interval. */
    USAGE("H", "DIRECT_READ"),
    /** The mean power of an interval. */
    DEMAND("", "MEAN");

    private static final double SECONDS_PER_HOUR = 3600;

    private final String suffix;
    private final String readingType;

    Metered(String suffix, String readingType) {
        this.suffix = suffix;
        this.readingType = readingType;
    }

    String usualUnits() {
        return "KW" + suffix;
    }

    ReportDescriptor request() {
        return ReportDescriptor.afterwards(name(), readingType, usualUnits());
    }

    double meanKw(double value, String units, Timing.Slot slot) {
        Double kilos = Map.of("W" + suffix, 1e-3, "KW" + suffix, 1.0, "MW" + suffix, 1e3)
                .get(units.toUpperCase(Locale.ROOT));
        if (kilos == null) {
            throw new InvalidInputException("%s cannot be in the units %s; give W%s, KW%s or MW%s in payloadDescriptors"
                    .formatted(this, Texts.quote(units), suffix, suffix, suffix));
        }
        long seconds = slot.end().toEpochSecond() - slot.start().toEpochSecond();
        return this == USAGE && seconds > 0 ? value * kilos * SECONDS_PER_HOUR / seconds : value * kilos;
    }
}
