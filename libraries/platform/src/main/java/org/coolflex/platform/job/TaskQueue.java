package org.coolflex.platform.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.Task;
import java.time.Duration;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.function.SingletonSupplier;

/** The durable queue that all replicas of a service share. It runs every db-scheduler {@link Task} that is a bean. */
@Component
public class TaskQueue implements SmartLifecycle {
    // A process that misses five heartbeats is taken for dead, and its work goes to another.
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;

    private final SingletonSupplier<Scheduler> scheduler;
    private volatile boolean running;

    TaskQueue(DataSource database, ObjectProvider<Task<?>> tasks, @Value("${coolflex.workers}") int workers) {
        // Built late, because tasks may themselves depend on this queue.
        this.scheduler = SingletonSupplier.of(() -> Scheduler.create(
                        new TransactionAwareDataSourceProxy(database),
                        tasks.stream().toList())
                .threads(workers)
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build());
    }

    /** Adds an entry as part of the transaction in progress, and looks for due work as soon as that commits. */
    public void add(SchedulableInstance<?> entry) {
        scheduler.obtain().scheduleIfNotExists(entry);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                scheduler.obtain().triggerCheckForDueExecutions();
            }
        });
    }

    @Override
    public void start() {
        scheduler.obtain().start();
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        scheduler.obtain().stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
