package org.coolflex.gateway.client;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.coolflex.platform.security.Role;
import org.jspecify.annotations.Nullable;

/** A client as the API shows it. */
record ClientView(
        UUID id,

        @Schema(description = "The same as id, under the name that OAuth2 uses")
        UUID clientId,

        @Schema(description = "Shown only when the client is made; Coolflex keeps just its hash") @Nullable String clientSecret,

        String name,
        String organisation,
        Role role,
        Instant createdAt) {}
