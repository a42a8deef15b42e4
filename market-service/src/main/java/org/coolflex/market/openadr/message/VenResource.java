package org.coolflex.market.openadr.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource behind a VEN. It has that VEN's client. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record VenResource(
        @Name String resourceName,
        @Name String venID,
        @Nullable List<@Name String> targets,
        @Nullable List<ValuesMap> attributes) {}
