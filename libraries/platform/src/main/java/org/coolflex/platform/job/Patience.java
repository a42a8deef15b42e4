package org.coolflex.platform.job;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads how long a client will wait from its {@code Prefer} header (RFC 7240). */
public final class Patience {
    public static final String HEADER = "Prefer";

    /** A longer wait is cut to this; the client then simply asks again. */
    public static final Duration LONGEST = Duration.ofMinutes(5);

    private static final long FIRST_POLL_MILLIS = 10;
    private static final long SLOWEST_POLL_MILLIS = 250;
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?(\\d{1,18})");

    private Patience() {}

    public static Duration of(@Nullable String prefer) {
        Matcher wait = WAIT.matcher(prefer == null ? "" : prefer);
        return wait.find()
                ? Duration.ofSeconds(Math.min(Long.parseLong(wait.group(1)), LONGEST.toSeconds()))
                : Duration.ZERO;
    }

    /** Reads until the value is ready or the patience has run out. Any replica may change it, so read the database. */
    public static <T> T poll(Duration patience, Supplier<T> read, Predicate<T> ready) throws InterruptedException {
        long start = System.nanoTime();
        T value = read.get();
        while (!ready.test(value) && System.nanoTime() - start < patience.toNanos()) {
            // The pause is 2% of the wait so far.
            long waitedMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            Thread.sleep(Math.min(SLOWEST_POLL_MILLIS, FIRST_POLL_MILLIS + waitedMillis / 50));
            value = read.get();
        }
        return value;
    }
}
