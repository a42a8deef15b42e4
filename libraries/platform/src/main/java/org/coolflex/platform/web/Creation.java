package org.coolflex.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Sha256;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * A {@code POST} that creates a resource, and does so once for each {@code Idempotency-Key}. A controller method
 * receives it by declaring it as a parameter.
 */
public final class Creation {
    public static final String KEY_HEADER = "Idempotency-Key";

    private final HttpServletRequest request;
    private final Caller caller;
    private final IdempotencyKeys keys;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Creation(
            HttpServletRequest request,
            Caller caller,
            IdempotencyKeys keys,
            TransactionTemplate transaction,
            Clock clock) {
        this.request = request;
        this.caller = caller;
        this.keys = keys;
        this.transaction = transaction;
        this.clock = clock;
    }

    public Caller caller() {
        return caller;
    }

    /** The idempotency key, if the client sent one. */
    public Optional<String> key() {
        return Optional.ofNullable(request.getHeader(KEY_HEADER)).filter(key -> !key.isBlank());
    }

    /**
     * Creates the resource, unless this key has already made one, and returns its id.
     *
     * @param content the request's record or its upload's digest; the same key with other content is refused
     * @param prepare reads and checks the input, outside any transaction
     * @param store stores what was prepared, in one transaction with the key
     */
    public <P> UUID once(Object content, Supplier<P> prepare, BiConsumer<Identity, P> store) {
        Optional<IdempotencyKeys.Use> use = key().map(key -> new IdempotencyKeys.Use(
                Sha256.hex(String.join("\n", caller.organisation(), request.getRequestURI(), key)),
                Sha256.hex(request.getQueryString() + "\n" + Json.MAPPER.writeValueAsString(content))));
        return use.flatMap(keys::resourceOf).orElseGet(() -> {
            P prepared = prepare.get();
            Identity identity = Identity.next(caller.organisation(), clock);
            return transaction.execute(status -> {
                UUID winner = use.map(claim -> keys.claim(claim, identity)).orElse(identity.id());
                if (winner.equals(identity.id())) {
                    store.accept(identity, prepared);
                }
                return winner;
            });
        });
    }

    /** Where the new resource is, relative to whichever host the client called. */
    public URI location(Object id) {
        return URI.create(request.getRequestURI() + "/" + id);
    }

    public <T> ResponseEntity<T> created(Object id, T body) {
        return ResponseEntity.created(location(id)).body(body);
    }
}
