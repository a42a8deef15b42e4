package org.coolflex.platform.profile;

import java.util.UUID;
import org.coolflex.platform.security.Caller;

/** Where uploaded series are read from. */
public interface SeriesSource {
    /** The series' own intervals, cut to the span; a 404 if the caller may not see it. */
    SeriesValues read(UUID id, Span span, Caller caller);
}
