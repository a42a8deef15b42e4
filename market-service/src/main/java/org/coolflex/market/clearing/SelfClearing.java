package org.coolflex.market.clearing;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.UUID;
import org.coolflex.market.auction.AuctionStore;
import org.coolflex.market.auction.Auctions;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Clears an auction at its closing time, on whichever replica is running then or starts next. */
@Configuration(proxyBeanMethods = false)
class SelfClearing {
    private static final String CLIENT_ID = "coolflex";
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    @Bean
    Task<Void> closingTask(AuctionStore auctions, Clearings clearings) {
        return Tasks.oneTime(Auctions.CLOSING)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_AFTER))
                .execute((entry, context) -> auctions.find(UUID.fromString(entry.getId()))
                        .filter(auction -> auction.status().awaitsClearing())
                        .ifPresent(auction -> clearings.clear(
                                new Caller(CLIENT_ID, auction.organisation(), Role.OPERATOR), auction.id())));
    }
}
