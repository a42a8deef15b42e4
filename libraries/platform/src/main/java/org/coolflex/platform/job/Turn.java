package org.coolflex.platform.job;

import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import java.time.Instant;
import java.util.UUID;

/**
 * Names one of a job's queue entries. An entry cannot be moved while a worker holds it, so a pause or a wake-up adds a
 * new one, and an entry that the job has moved on from does nothing when its time comes.
 */
record Turn(UUID job, int number) {
    static Turn parse(String entry) {
        int mark = entry.indexOf('#');
        return mark < 0
                ? new Turn(UUID.fromString(entry), 0)
                : new Turn(UUID.fromString(entry.substring(0, mark)), Integer.parseInt(entry.substring(mark + 1)));
    }

    SchedulableInstance<Void> at(Instant due) {
        return JobRunner.TASK
                .instance(number == 0 ? job.toString() : job + "#" + number)
                .scheduledTo(due);
    }
}
