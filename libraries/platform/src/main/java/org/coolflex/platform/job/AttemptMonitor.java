package org.coolflex.platform.job;

import java.time.Clock;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Keeps this process's attempts in touch with the database, so that their own threads never have to. */
@Component
@EnableScheduling
class AttemptMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(AttemptMonitor.class);

    private final Set<Attempt> running = ConcurrentHashMap.newKeySet();
    private final JobRepository repository;
    private final Clock clock;
    private volatile boolean closing;

    AttemptMonitor(JobRepository repository, Clock clock) {
        this.repository = repository;
        this.clock = clock;
    }

    <T> T watch(Attempt attempt, Supplier<T> work) {
        running.add(attempt);
        if (closing) {
            attempt.stop(Attempt.Stop.SHUTDOWN);
        }
        try {
            return work.get();
        } finally {
            running.remove(attempt);
        }
    }

    @Scheduled(fixedDelay = 200)
    void report() {
        for (Attempt attempt : running) {
            try {
                attempt.report(repository, clock.instant());
            } catch (RuntimeException e) {
                LOG.warn("Could not report on job {}: {}", attempt.id(), e.toString());
            }
        }
    }

    @EventListener(ContextClosedEvent.class)
    void handBack() {
        closing = true;
        running.forEach(attempt -> attempt.stop(Attempt.Stop.SHUTDOWN));
    }
}
