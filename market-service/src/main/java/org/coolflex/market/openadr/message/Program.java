package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program, as the business logic writes it. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Program(
        @Name String programName,
        @Nullable IntervalPeriod intervalPeriod,
        @Nullable List<Description> programDescriptions,
        @Nullable List<PayloadDescriptor> payloadDescriptors,
        @Nullable List<ValuesMap> attributes,
        @Nullable List<@Name String> targets) {
    public Program {
        payloadDescriptors = PayloadDescriptor.typed(payloadDescriptors, PayloadDescriptor::ownType);
    }

    /** Where a program is described. The address is only passed on, never called. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    public record Description(@Size(max = 8000) String URL) {
        public Description {
            if (!isAbsolute(URL)) {
                throw Fields.refusal("URL", URL, "is not an address; give one such as https://example.org/terms");
            }
        }

        private static boolean isAbsolute(String address) {
            try {
                var uri = new URI(address);
                return uri.isAbsolute() && uri.toASCIIString().equals(address);
            } catch (URISyntaxException e) {
                return false;
            }
        }
    }
}
