package org.coolflex.platform.job;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads how long a client will wait from its {@code Prefer} header (RFC 7240). */
public final class Patience {
    public static final String HEADER = "Prefer";

    /** A longer wait is cut to this; the client then simply asks again. */
    public static final Duration LONGEST = Duration.ofMinutes(5);

    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?(\\d{1,18})");

    private Patience() {}

    public static Duration of(@Nullable String prefer) {
        Matcher wait = WAIT.matcher(prefer == null ? "" : prefer);
        return wait.find()
                ? Duration.ofSeconds(Math.min(Long.parseLong(wait.group(1)), LONGEST.toSeconds()))
                : Duration.ZERO;
    }
}
