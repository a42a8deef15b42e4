package org.coolflex.gateway.limit;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.coolflex.platform.problem.Problem;
import org.coolflex.platform.problem.Problems;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;

/** A token bucket for each key, in this replica's memory. */
final class Allowances {
    private static final int MOST_KEYS = 100_000;

    private final LoadingCache<String, Bucket> buckets;
    private final String cause;

    /** Allows {@code count} in each period, and as many at once after a pause; {@code cause} explains a refusal. */
    Allowances(long count, Duration period, String cause) {
        this.cause = cause;
        // A bucket that has rested for a period is full, like a new one.
        buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(period)
                .build(key -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(count).refillGreedy(count, period))
                        .build());
    }

    /** Uses up one of the key's allowance. If none is left, it answers 429 and returns false. */
    boolean admit(String key, HttpServletResponse response) throws IOException {
        ConsumptionProbe probe = buckets.get(key).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            ErrorResponseException refusal = Problems.later(
                    HttpStatus.TOO_MANY_REQUESTS, cause, Duration.ofNanos(probe.getNanosToWaitForRefill()));
            refusal.getHeaders().toSingleValueMap().forEach(response::setHeader);
            Problem.of(refusal).send(response);
        }
        return probe.isConsumed();
    }
}
