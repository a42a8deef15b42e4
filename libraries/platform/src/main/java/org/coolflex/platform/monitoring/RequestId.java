package org.coolflex.platform.monitoring;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.http.HttpHeaders;

/** The id that marks every log line of one request, in each process that it reaches and in the jobs that it starts. */
public final class RequestId {

    public static final String HEADER = "X-Request-Id";

    /** The log pattern in platform.properties reads this key. */
    private static final String KEY = "requestId";

    private static final Pattern HARMLESS = Pattern.compile("[\\w.:=+/-]{1,128}");

    private RequestId() {}

    /** The id of the request that this thread is working for. */
    public static Optional<String> current() {
        return Optional.ofNullable(MDC.get(KEY));
    }

    /** Marks this thread's log lines until it is closed: with the given id if that is fit for a log, else a new one. */
    public static MDC.MDCCloseable adopt(@Nullable String id) {
        return MDC.putCloseable(
                KEY,
                id != null && HARMLESS.matcher(id).matches()
                        ? id
                        : UUID.randomUUID().toString());
    }

    /** Adds the current id to a call to another process. */
    public static void passOn(HttpHeaders headers) {
        current().ifPresent(id -> headers.set(HEADER, id));
    }
}
