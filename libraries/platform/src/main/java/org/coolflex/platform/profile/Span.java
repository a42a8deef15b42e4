package org.coolflex.platform.profile;

import java.time.OffsetDateTime;

/** A stretch of time that includes its start but not its end. */
public record Span(OffsetDateTime start, OffsetDateTime end) {}
