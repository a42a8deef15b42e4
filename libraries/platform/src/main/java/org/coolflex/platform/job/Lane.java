package org.coolflex.platform.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.Task;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** One table of queue entries, and this process's workers for it. */
final class Lane {

    // A process that misses five heartbeats is taken for dead, and its work goes to another.
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;

    private final String table;
    private final String process;
    private final JdbcClient database;
    private final Scheduler scheduler;

    Lane(String table, DataSource database, List<Task<?>> tasks, int workers, int port) {
        this.table = table;
        this.process = new SchedulerName.Hostname().getName() + ":" + port;
        this.database = JdbcClient.create(database);
        this.scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(database), tasks)
                .tableName(table)
                .schedulerName(() -> process)
                .threads(workers)
                .enablePriority()
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
    }

    void add(SchedulableInstance<?> entry) {
        scheduler.scheduleIfNotExists(entry);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                scheduler.triggerCheckForDueExecutions();
            }
        });
    }

    void start() {
        // Whoever had this host and port before is dead, so there is no need to wait for its heartbeats to be missed.
        database.sql("update " + table + " set last_heartbeat = 'epoch' where picked and picked_by = ?")
                .param(process)
                .update();
        scheduler.start();
    }

    void pause() {
        scheduler.pause();
    }

    void stop() {
        scheduler.stop();
    }
}
