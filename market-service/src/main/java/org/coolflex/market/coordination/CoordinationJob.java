package org.coolflex.market.coordination;

import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.coolflex.market.coordination.core.Agreement;
import org.coolflex.market.coordination.core.CompensationCase;
import org.coolflex.market.coordination.core.Negotiation;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Each run closes the open round if it can, and then pauses for the next answers or makes the plan. */
@Component
class CoordinationJob implements JobKind<CoordinationRequest, CoordinationResult> {
    private static final double ROUNDS_END = 0.8;

    private final InputResolver resolver;
    private final Rounds rounds;

    CoordinationJob(InputResolver resolver, Rounds rounds) {
        this.resolver = resolver;
        this.rounds = rounds;
    }

    @Override
    public String name() {
        return "coordination";
    }

    @Override
    public void check(CoordinationRequest request, Caller caller) {
        RequestRules.check(request);
    }

    /** Opens the first round with the job, so that an aggregator finds it as soon as it hears the id. */
    @Override
    public Consumer<UUID> prepare(CoordinationRequest request, Caller caller) {
        Inputs inputs = resolver.resolve(request, caller);
        var first = Negotiation.open(
                inputs.site(),
                request.aggregators().stream().map(AggregatorRequest::name).toList());
        return id -> rounds.open(id, request, caller, inputs, first);
    }

    @Override
    public CoordinationResult run(CoordinationRequest request, JobContext job) {
        Rounds.State state = rounds.advance(job.id(), request);
        Negotiation reached = state.negotiation();
        if (!state.awaited().isEmpty()) {
            job.stage(
                            "Round %d: waiting for %s".formatted(reached.round(), String.join(", ", state.awaited())),
                            0,
                            ROUNDS_END)
                    .accept(reached.progress());
            throw job.pauseUntil(state.deadline());
        }
        Inputs inputs = state.inputs();
        Negotiation ended = reached.conclude(
                inputs.site(), inputs.offers(), request.maxRounds(), job.stage("Negotiating", 0, ROUNDS_END));
        DoubleConsumer progress = job.stage("Planning", ROUNDS_END, 1);
        var agreement = Agreement.of(inputs.site(), inputs.offers(), ended.parties());
        List<Double> prices = request.sweepCompensationPerKwh();
        List<CompensationCase> sweep = IntStream.range(0, prices.size())
                .mapToObj(i -> CompensationCase.at(
                        prices.get(i),
                        inputs.site(),
                        inputs.offers(),
                        agreement,
                        request.maxRounds(),
                        share -> progress.accept((i + share) / prices.size())))
                .toList();
        rounds.agree(job.id(), agreement);
        return CoordinationResult.of(request, inputs, ended, agreement, sweep);
    }
}
