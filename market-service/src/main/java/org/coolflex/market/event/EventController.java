package org.coolflex.market.event;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.platform.job.Patience;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Events", description = "One demand-response event, from the call to the statements")
@RestController
@RequestMapping("/api/v1/events")
class EventController {
    private static final String WAIT =
            "`wait=N` holds the answer for up to N seconds (at most 300), until the event ends or reaches `until`";
    private static final String UNTIL = "The stage that `Prefer: wait` waits for; `settled` unless given";
    private final EventRepository repository;
    private final Events events;
    private final EventWeather weather;
    private final EventViews views;
    private final Clock clock;

    EventController(EventRepository repository, Events events, EventWeather weather, EventViews views, Clock clock) {
        this.repository = repository;
        this.events = events;
        this.weather = weather;
        this.views = views;
        this.clock = clock;
    }

    @Operation(summary = "Post an event or a rehearsal, which then runs by itself")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<EventView> post(
            @RequestBody EventRequest request,
            @Parameter(description = WAIT, example = "wait=60")
                    @RequestHeader(name = Patience.HEADER, required = false)
                    @Nullable String prefer,
            Creation creation)
            throws InterruptedException {
        Caller caller = creation.caller();
        caller.require(Role.OPERATOR, "post an event");
        UUID id = creation.once(
                request,
                () -> {
                    request.check(clock.instant());
                    weather.check(caller, request);
                    return request;
                },
                (identity, terms) -> events.post(caller, identity, terms));
        return creation.created(id, get(id, null, prefer, caller));
    }

    @Operation(summary = "List events, newest first and without their resources")
    @GetMapping
    Page<EventView> list(PageQuery query, Caller caller) {
        return repository.page(caller, query).map(views::summary);
    }

    @Operation(summary = "Read an event's stage, resources, timeline and links")
    @GetMapping("/{id}")
    EventView get(
            @PathVariable UUID id,
            @Parameter(description = UNTIL) @RequestParam(required = false) @Nullable Stage until,
            @Parameter(description = WAIT, example = "wait=60")
                    @RequestHeader(name = Patience.HEADER, required = false)
                    @Nullable String prefer,
            Caller caller)
            throws InterruptedException {
        Stage awaited = Objects.requireNonNullElse(until, Stage.SETTLED);
        return views.whole(
                Patience.poll(
                        Patience.of(prefer),
                        () -> repository.require(id, caller),
                        event -> event.stage().hasEnded() || event.stage().hasReached(awaited)),
                caller);
    }

    @Operation(summary = "Cancel an event that is not settled")
    @PostMapping("/{id}/cancel")
    EventView cancel(@PathVariable UUID id, Caller caller) {
        events.cancel(caller, id);
        return views.whole(repository.require(id, caller), caller);
    }

    @Operation(summary = "End the bidding now, before `closesAt`")
    @PostMapping("/{id}/close-bidding")
    EventView closeBidding(@PathVariable UUID id, Caller caller) {
        events.closeBidding(caller, id);
        return views.whole(repository.require(id, caller), caller);
    }

    @Operation(summary = "Stop waiting for readings, and settle on those that have come")
    @PostMapping("/{id}/close-readings")
    EventView closeReadings(@PathVariable UUID id, Caller caller) {
        events.closeReadings(caller, id);
        return views.whole(repository.require(id, caller), caller);
    }

    @Operation(summary = "Delete a rehearsal that has ended; its auction and results stay")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id, Caller caller) {
        events.delete(caller, id);
    }
}
