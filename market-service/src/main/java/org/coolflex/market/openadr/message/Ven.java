package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A VEN. The caller's role, not the request's {@code objectType}, decides who may set its client and targets. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Ven(
        @Name String venName,
        @Name @Nullable String clientID,
        @Nullable List<@Name String> targets,
        @Nullable List<ValuesMap> attributes) {}
