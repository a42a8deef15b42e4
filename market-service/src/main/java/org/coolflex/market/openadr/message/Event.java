package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An OpenADR event, as the business logic writes it. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Event(
        @Name String programID,
        @Nullable String eventName,
        @Nullable String duration,
        @Min(0) @Nullable Integer priority,
        @Nullable List<@Name String> targets,
        @Nullable List<ReportDescriptor> reportDescriptors,
        @Nullable List<PayloadDescriptor> payloadDescriptors,
        @Nullable IntervalPeriod intervalPeriod,
        @Nullable List<Interval> intervals) {
    /** The payload that gives a resource's whole consumption, and so cannot be negative. */
    public static final String SETPOINT = "DISPATCH_SETPOINT";

    public Event {
        IsoDuration.read("duration", duration);
        payloadDescriptors = PayloadDescriptor.typed(payloadDescriptors, each -> PayloadDescriptor.OF_EVENT);
        for (int i = 0; intervals != null && i < intervals.size(); i++) {
            for (JsonNode value : intervals.get(i).values(SETPOINT)) {
                Fields.nonNegative("intervals[" + i + "]: " + SETPOINT, value);
            }
        }
    }

    /** The reports that it asks for. */
    public List<ReportDescriptor> requests() {
        return Objects.requireNonNullElse(reportDescriptors, List.of());
    }
}
