package org.coolflex.market.coordination;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.job.JobStatus;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.job.Patience;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The routes of an aggregator that answers for itself. */
@RestController
@RequestMapping("/api/v1/coordinations")
@Tag(name = "Coordination rounds", description = "How an aggregator answers for itself and keeps its data")
class RoundController {
    private static final String ROUND = "/{id}/aggregators/{name}/round";

    private final SeatRepository seats;
    private final Jobs jobs;

    RoundController(SeatRepository seats, Jobs jobs) {
        this.seats = seats;
        this.jobs = jobs;
    }

    @Operation(summary = "List your latest round in each coordination that names your organisation, newest first")
    @GetMapping("/rounds")
    Page<RoundView> listRounds(PageQuery query, Caller caller) {
        Page<Seat> page = seats.page(caller, query);
        return new Page<>(
                page.items().stream()
                        .flatMap(seat -> view(seat.coordination(), seat.name(), caller).stream())
                        .toList(),
                page.next());
    }

    @Operation(summary = "Read your latest round")
    @GetMapping(ROUND)
    RoundView getRound(
            @PathVariable UUID id,
            @PathVariable String name,
            @Parameter(
                            description =
                                    "`wait=N` holds the answer for up to N seconds (at most 300), until there is a round to answer or the rounds are over",
                            example = "wait=60")
                    @RequestHeader(name = Patience.HEADER, required = false)
                    @Nullable String prefer,
            Caller caller)
            throws InterruptedException {
        return Patience.poll(
                Patience.of(prefer),
                () -> view(id, name, caller).orElseThrow(() -> notFound(id, name)),
                round -> round.finished() || !round.answered());
    }

    @Operation(summary = "Answer the open round")
    @PutMapping(ROUND)
    @Transactional
    RoundView answerRound(
            @PathVariable UUID id, @PathVariable String name, @RequestBody RoundAnswer answer, Caller caller) {
        // A refusal below takes the wake-up back with the transaction.
        JobStatus job = jobs.wake(id).orElseThrow(() -> notFound(id, name));
        Seat seat = seats.findLockedByCoordinationAndName(id, name)
                .filter(found -> caller.maySee(found.organisation()))
                .orElseThrow(() -> notFound(id, name));
        seat.answer(answer, job);
        return seat.view(job);
    }

    /** The job is read first, so that one that has succeeded never comes with a seat from before the agreement. */
    private Optional<RoundView> view(UUID id, String name, Caller caller) {
        return jobs.status(id)
                .flatMap(job -> seats.findByCoordinationAndName(id, name)
                        .filter(seat -> caller.maySee(seat.organisation()))
                        .map(seat -> seat.view(job)));
    }

    private static ResponseStatusException notFound(UUID id, String name) {
        return Problems.notFound("The aggregator \"" + name + "\" of the coordination", id);
    }
}
