package org.coolflex.market.event.stage;

import java.time.Clock;
import java.util.function.Function;
import java.util.function.Predicate;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.Stage;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The two stages in which others act, and the event only waits. */
@Configuration(proxyBeanMethods = false)
class Waits {
    private record Wait(Stage stage, Predicate<Event> isOver, Function<Event, String> message, Progress progress)
            implements StageWork {
        @Override
        public void work(Event event) {
            if (isOver.test(event)) {
                progress.advance(event, () -> message.apply(event));
            }
        }
    }

    @Bean
    StageWork bidding(Progress progress, Clock clock) {
        return new Wait(
                Stage.BIDDING,
                event -> !clock.instant().isBefore(event.closesAt()),
                event -> "The bidding closed",
                progress);
    }

    @Bean
    StageWork delivering(Progress progress, Clock clock) {
        return new Wait(
                Stage.DELIVERING,
                event -> event.terms().rehearsal()
                        || !clock.instant().isBefore(event.terms().end().toInstant()),
                event -> event.terms().rehearsal() ? "The window was simulated" : "The window ended",
                progress);
    }
}
