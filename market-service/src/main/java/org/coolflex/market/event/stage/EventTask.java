package org.coolflex.market.event.stage;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.EventRepository;
import org.coolflex.market.event.Events;
import org.coolflex.market.event.Stage;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Looks at each open event about once a second, on any replica, and takes it as far as it will go. It holds no worker
 * between looks, and unlike a job it never gives up: an event has promises to keep.
 */
@Configuration(proxyBeanMethods = false)
class EventTask {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);
    private final EventRepository events;
    private final ObjectProvider<StageWork> stages;
    private final ObjectProvider<Recall> recall;

    EventTask(EventRepository events, ObjectProvider<StageWork> stages, ObjectProvider<Recall> recall) {
        this.events = events;
        this.stages = stages;
        this.recall = recall;
    }

    @Bean
    Task<Void> eventWork(Clock clock) {
        return Tasks.custom(Events.WORK)
                .onDeadExecutionRevive()
                .onFailure(new FailureHandler.OnFailureRetryLater<>(AFTER_FAILURE))
                .execute((entry, context) -> isDone(UUID.fromString(entry.getId()))
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (done, entries) ->
                                entries.reschedule(done, clock.instant().plus(BETWEEN_LOOKS)));
    }

    private boolean isDone(UUID id) {
        Stage last = null;
        while (true) {
            Event event = events.findById(id).orElse(null);
            if (event == null || event.stage() == Stage.SETTLED) {
                return true;
            }
            if (event.stage() == Stage.CANCELLED) {
                return recall.getObject().isComplete(event);
            }
            if (event.stage() == last) {
                return false;
            }
            last = event.stage();
            stages.stream()
                    .filter(work -> work.stage() == event.stage())
                    .findFirst()
                    .orElseThrow()
                    .work(event);
        }
    }
}
