package org.coolflex.platform.job;

import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.Task;
import java.util.List;
import java.util.function.Function;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/**
 * The durable queue that all replicas of a service share. It runs every db-scheduler {@link Task} that is a bean. New
 * jobs have a lane of their own, so that no pile of them delays an auction's closing or a paused job's next step.
 */
@Component
public class TaskQueue implements SmartLifecycle {

    private final SingletonSupplier<Lane> timed;
    private final SingletonSupplier<Lane> newJobs;
    private volatile boolean running;

    TaskQueue(
            DataSource database,
            ObjectProvider<Task<?>> tasks,
            @Value("${coolflex.workers}") int workers,
            @Value("${server.port}") int port) {
        // Built late, because tasks may themselves depend on this queue.
        Function<String, SingletonSupplier<Lane>> lane = table -> SingletonSupplier.of(
                () -> new Lane(table, database, tasks.stream().toList(), workers, port));
        this.timed = lane.apply("scheduled_tasks");
        this.newJobs = lane.apply("job_queue");
    }

    /** Adds an entry as part of the transaction in progress, and looks for due work as soon as that commits. */
    public void add(SchedulableInstance<?> entry) {
        timed.obtain().add(entry);
    }

    void addNewJob(SchedulableInstance<?> entry) {
        newJobs.obtain().add(entry);
    }

    @Override
    public void start() {
        lanes().forEach(Lane::start);
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        lanes().forEach(Lane::pause);
        lanes().forEach(Lane::stop);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private List<Lane> lanes() {
        return List.of(timed.obtain(), newJobs.obtain());
    }
}
