package org.coolflex.platform.security;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The list of revoked clients, read again at most once a second. */
@Component
public class Revocations {
    private static final Logger LOG = LoggerFactory.getLogger(Revocations.class);
    private static final Duration FRESH_FOR = Duration.ofSeconds(1);

    private final TokenAuthority authority;
    private final Clock clock;
    private Set<String> revoked = Set.of();
    private Instant staleAt = Instant.MIN;

    Revocations(TokenAuthority authority, Clock clock) {
        this.authority = authority;
        this.clock = clock;
    }

    synchronized boolean contains(String clientId) {
        if (!clock.instant().isBefore(staleAt)) {
            refresh();
        }
        return revoked.contains(clientId);
    }

    /** Reads the list now. If it cannot be had, the last one stands: nobody can be revoked meanwhile either. */
    public synchronized void refresh() {
        try {
            revoked = authority.revokedClients();
        } catch (RuntimeException e) {
            LOG.warn("Keeping the last list of revoked clients: {}", e.toString());
        }
        staleAt = clock.instant().plus(FRESH_FOR);
    }
}
