package org.coolflex.platform.web;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.store.Identity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Remembers which resource each idempotency key has made. */
@Component
class IdempotencyKeys {
    private final JdbcClient database;

    /** Digests of a key within its organisation and route, and of the content sent with it. */
    record Use(String key, String content) {}

    IdempotencyKeys(JdbcClient database) {
        this.database = database;
    }

    Optional<UUID> resourceOf(Use use) {
        return database.sql("select content, resource from idempotency_key where key = ?")
                .param(use.key())
                .query((row, number) -> {
                    if (!row.getString("content").equals(use.content())) {
                        throw Problems.conflict(
                                Creation.KEY_HEADER + ": this key was used for a different request; send a new key");
                    }
                    return row.getObject("resource", UUID.class);
                })
                .optional();
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetOld() {
        database.sql("delete from idempotency_key where created_at < now() - interval '30 days'")
                .update();
    }

    /** Returns the resource that holds the key. Of two requests at once, the second waits here for the first. */
    UUID claim(Use use, Identity identity) {
        database.sql("insert into idempotency_key (key, content, resource) values (?, ?, ?) on conflict do nothing")
                .params(use.key(), use.content(), identity.id())
                .update();
        return resourceOf(use).orElseThrow();
    }
}
