package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a payload's values mean, in an event or in a report. The examples in OpenADR's own guide leave out
 * {@code objectType}, and so do clients, so the message that holds a descriptor fills it in.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record PayloadDescriptor(
        @Nullable String objectType,
        @Name String payloadType,
        @Name @Nullable String units,
        @Nullable String currency,
        @Name @Nullable String readingType,
        @Nullable BigDecimal accuracy,
        @Min(0) @Max(100) @Nullable Integer confidence) {
    static final String OF_EVENT = "EVENT_PAYLOAD_DESCRIPTOR";
    static final String OF_REPORT = "REPORT_PAYLOAD_DESCRIPTOR";

    public PayloadDescriptor {
        Fields.checkOneOf("objectType", objectType, OF_EVENT, OF_REPORT);
    }

    public static PayloadDescriptor of(String payloadType, String units) {
        return new PayloadDescriptor(null, payloadType, units, null, null, null, null);
    }

    static @Nullable List<PayloadDescriptor> typed(
            @Nullable List<PayloadDescriptor> descriptors, Function<PayloadDescriptor, String> type) {
        return descriptors == null
                ? null
                : descriptors.stream().map(each -> each.as(type.apply(each))).toList();
    }

    /** Its type, where either is allowed. */
    String ownType() {
        if (objectType != null) {
            return objectType;
        }
        return readingType == null && accuracy == null && confidence == null ? OF_EVENT : OF_REPORT;
    }

    private PayloadDescriptor as(String type) {
        Fields.checkOneOf("payloadDescriptors: objectType", objectType, type);
        return new PayloadDescriptor(type, payloadType, units, currency, readingType, accuracy, confidence);
    }
}
