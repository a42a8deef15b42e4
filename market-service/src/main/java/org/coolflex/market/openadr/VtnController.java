package org.coolflex.market.openadr;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.market.openadr.store.Audience;
import org.coolflex.market.openadr.store.Draft;
import org.coolflex.market.openadr.store.ObjectType;
import org.coolflex.market.openadr.store.Search;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.openadr.store.VtnObjects;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.web.Creation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;

/**
 * The five routes that every kind of OpenADR object has. A subclass says what a write means.
 *
 * @param <M> the message that clients write
 */
abstract class VtnController<M extends Record> {
    protected final VtnObjects objects;
    private final ObjectType type;
    private final TransactionTemplate transaction;

    VtnController(ObjectType type, VtnObjects objects, TransactionTemplate transaction) {
        this.type = type;
        this.objects = objects;
        this.transaction = transaction;
    }

    /** Checks a message and brings about what follows from it, in the transaction that stores it under the id. */
    abstract Draft accept(String id, M message, @Nullable VtnObject replaced, Audience audience);

    /** Undoes what followed from an object, or refuses, in the transaction that deletes it. */
    void release(VtnObject object, Audience audience) {}

    Stored<Object> show(VtnObject object, Audience audience) {
        return audience.show(object);
    }

    /** Spring calls this before every route, and before it reads the body. */
    @ModelAttribute
    void checkScope(HttpServletRequest request) {
        (request.getMethod().matches("GET|HEAD") ? type.toRead() : type.toWrite()).require();
    }

    @GetMapping
    List<Stored<Object>> list(@RequestParam MultiValueMap<String, String> query, Caller caller) {
        Search search = Search.of(type, query);
        Audience audience = objects.audience(caller).askingFor(search.targets());
        return objects.search(type, audience, search).stream()
                .map(object -> show(object, audience))
                .toList();
    }

    @GetMapping("/{id}")
    Stored<Object> get(@PathVariable String id, Caller caller) {
        Audience audience = objects.audience(caller);
        return show(objects.require(type, id, audience), audience);
    }

    @PostMapping
    ResponseEntity<Stored<Object>> create(@RequestBody M message, Creation creation) {
        Audience audience = objects.audience(creation.caller());
        UUID id = creation.once(
                message,
                () -> message,
                (identity, accepted) -> store(identity.id().toString(), accepted, null, audience));
        return creation.created(id, show(objects.require(type, id.toString(), audience), audience));
    }

    @PutMapping("/{id}")
    Stored<Object> replace(@PathVariable String id, @RequestBody M message, Caller caller) {
        Audience audience = objects.audience(caller);
        return transaction.execute(status -> show(store(id, message, editable(id, audience), audience), audience));
    }

    @DeleteMapping("/{id}")
    Stored<Object> delete(@PathVariable String id, Caller caller) {
        Audience audience = objects.audience(caller);
        return transaction.execute(status -> {
            VtnObject object = editable(id, audience);
            release(object, audience);
            objects.delete(id);
            return show(object, audience);
        });
    }

    /** The targets of a VEN or resource. They let it read events, so only an operator changes them. */
    static List<String> grant(@Nullable List<String> asked, @Nullable VtnObject replaced, Caller caller) {
        List<String> wanted = Objects.requireNonNullElse(asked, List.of());
        if (caller.role() == Role.OPERATOR) {
            return wanted;
        }
        List<String> held = replaced == null ? List.of() : replaced.content().targets();
        if (!held.containsAll(wanted)) {
            throw Problems.forbidden("targets: only an operator grants targets; leave them out, and ask the operator");
        }
        return held;
    }

    static void refusePlatforms(VtnObject object) {
        if (object.isPlatforms()) {
            throw Problems.forbidden("The program " + VtnObject.PLATFORM_PROGRAM + " and its events are written by"
                    + " Coolflex alone; post and cancel events at /api/v1/events, or make a program of your own");
        }
    }

    private VtnObject store(String id, M message, @Nullable VtnObject replaced, Audience audience) {
        return objects.save(type, id, accept(id, message, replaced, audience));
    }

    private VtnObject editable(String id, Audience audience) {
        VtnObject object = objects.lock(type, id, audience);
        refusePlatforms(object);
        return object;
    }
}
