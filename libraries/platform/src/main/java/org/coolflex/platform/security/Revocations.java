package org.coolflex.platform.security;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The list of revoked clients, read again at most once a second. */
@Component
public class Revocations {

    private static final Logger LOG = LoggerFactory.getLogger(Revocations.class);
    private static final Duration FRESH_FOR = Duration.ofSeconds(1);

    /** How long a request waits for another's reading before it makes do with the last list. */
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private final TokenAuthority authority;
    private final Clock clock;
    private final ReentrantLock reading = new ReentrantLock();
    private volatile @Nullable Set<String> revoked;
    private volatile Instant staleAt = Instant.MIN;

    Revocations(TokenAuthority authority, Clock clock) {
        this.authority = authority;
        this.clock = clock;
    }

    boolean contains(String clientId) {
        if (isStale() && awaitTurn()) {
            try {
                if (isStale()) {
                    refresh();
                }
            } finally {
                reading.unlock();
            }
        }
        return Objects.requireNonNull(revoked).contains(clientId);
    }

    /**
     * Reads the list now. If it cannot be had, the last one stands: nobody can be revoked meanwhile either. Without a
     * last one no token can be trusted, so the failure is thrown.
     */
    public void refresh() {
        reading.lock();
        try {
            try {
                revoked = authority.revokedClients();
            } catch (RuntimeException e) {
                if (revoked == null) {
                    throw e;
                }
                LOG.warn("Keeping the last list of revoked clients: {}", e.toString());
            }
            staleAt = clock.instant().plus(FRESH_FOR);
        } finally {
            reading.unlock();
        }
    }

    private boolean isStale() {
        return !clock.instant().isBefore(staleAt);
    }

    private boolean awaitTurn() {
        if (revoked == null) {
            reading.lock();
            return true;
        }
        try {
            return reading.tryLock(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
