package org.coolflex.gateway.client;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.coolflex.platform.security.Role;

/** A client to make. */
record ClientRequest(
        @Schema(example = "Bidding robot") @NotBlank @Size(max = 200) String name,

        @Schema(
                description = "Clients with exactly the same organisation share their resources",
                example = "north-energy")
        @Size(max = 100) @Pattern(regexp = "\\S(.*\\S)?", message = "must be one line that neither starts nor ends with a space")
        String organisation,

        @Schema(example = "aggregator") Role role) {}
