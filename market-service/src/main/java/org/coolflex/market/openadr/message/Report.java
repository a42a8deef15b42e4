package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report, as a VEN writes it. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Report(
        @Name String eventID,
        @Name String clientName,
        @Nullable String reportName,
        @Nullable List<PayloadDescriptor> payloadDescriptors,
        List<Entry> resources) {
    public Report {
        payloadDescriptors = PayloadDescriptor.typed(payloadDescriptors, each -> PayloadDescriptor.OF_REPORT);
    }

    /** What is reported of one resource. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    public record Entry(@Name String resourceName, @Nullable IntervalPeriod intervalPeriod, List<Interval> intervals) {}
}
