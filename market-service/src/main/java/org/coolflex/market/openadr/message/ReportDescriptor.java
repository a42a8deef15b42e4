package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event's request for a report. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record ReportDescriptor(
        @Name String payloadType,
        @Name @Nullable String readingType,
        @Name @Nullable String units,
        @Nullable List<@Name String> targets,
        @Nullable Boolean aggregate,
        @Nullable Integer startInterval,
        @Nullable Integer numIntervals,
        @Nullable Boolean historical,
        @Nullable Integer frequency,
        @Nullable Integer repeat,
        @Nullable String reportIntervals) {
    public ReportDescriptor {
        Fields.checkOneOf("reportIntervals", reportIntervals, "INTERVALS", "SUB_INTERVALS", "OPEN_INTERVALS");
    }

    /** Asks for one report on all of the event's intervals, once they are over. */
    public static ReportDescriptor afterwards(String payloadType, String readingType, String units) {
        return new ReportDescriptor(payloadType, readingType, units, null, false, -1, -1, true, -1, 1, "INTERVALS");
    }
}
