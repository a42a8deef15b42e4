package org.coolflex.market.coordination;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coolflex.market.coordination.core.Agreement;
import org.coolflex.market.coordination.core.CompensationCase;
import org.coolflex.market.coordination.core.CoordinationCheck;
import org.coolflex.market.coordination.core.Departure;
import org.coolflex.market.coordination.core.Negotiation;
import org.coolflex.market.coordination.core.Offer;
import org.coolflex.market.coordination.core.RoundResiduals;
import org.coolflex.market.coordination.core.SitePlan;
import org.coolflex.market.coordination.core.Standing;
import org.jspecify.annotations.Nullable;

/** The agreed plan. Of an aggregator that answers for itself, it holds only the hourly power. */
record CoordinationResult(
        @Schema(description = "Purchases, battery cost, shed load and the compensation of hosted aggregators")
        double cost,

        double shedKwh,
        @Schema(description = "The number of rounds") int iterations,

        @Schema(description = "Whether the site and the aggregators that stayed came to agree")
        boolean converged,

        List<RoundResiduals> residuals,
        Hours series,
        List<Share> aggregators,
        Alone withoutAggregators,
        List<CompensationCase> sweep,
        CoordinationCheck check,
        List<String> warnings) {

    private static final double PROVEN_SHARE = 1e-4;

    record Hours(
            List<OffsetDateTime> time,
            double[] loadKw,
            double[] importKw,

            @Schema(description = "What is used of the panels' output")
            double[] pvKw,

            double[] chargeKw,
            double[] dischargeKw,
            @Schema(description = "At the end of the hour") double[] batteryKwh,
            @Schema(description = "Of all aggregators") double[] reductionKw,
            double[] shedKw) {}

    record Share(
            String name,
            Standing status,

            @Schema(description = "Why it was left out") @Nullable String reason,

            double[] reductionKw,

            @Schema(description = "What a hosted aggregator is paid") @Nullable Double compensation) {}

    record Alone(double cost, double shedKwh) {}

    static CoordinationResult of(
            CoordinationRequest request,
            Inputs inputs,
            Negotiation ended,
            Agreement agreement,
            List<CompensationCase> sweep) {
        SitePlan plan = agreement.plan();
        var alone = Agreement.none(inputs.site());
        return new CoordinationResult(
                agreement.cost(),
                plan.shedKwh(),
                ended.residuals().size(),
                ended.converged(),
                ended.residuals(),
                new Hours(
                        request.grid().times(),
                        inputs.site().loadKw(),
                        plan.importKw(),
                        plan.pvKw(),
                        plan.chargeKw(),
                        plan.dischargeKw(),
                        plan.batteryKwh(),
                        agreement.totalReductionKw(),
                        plan.shedKw()),
                request.aggregators().stream()
                        .map(aggregator -> share(aggregator.name(), inputs, ended, agreement))
                        .toList(),
                new Alone(alone.cost(), alone.plan().shedKwh()),
                sweep,
                CoordinationCheck.replay(inputs.site(), inputs.offers(), agreement),
                warnings(ended, plan));
    }

    private static Share share(String name, Inputs inputs, Negotiation ended, Agreement agreement) {
        double[] reductionKw = agreement
                .reductionKw()
                .getOrDefault(name, new double[inputs.site().hours()]);
        Offer offer = inputs.offers().get(name);
        return ended.departures().stream()
                .filter(departure -> departure.name().equals(name))
                .findFirst()
                .map(departure -> new Share(name, departure.standing(), departure.reason(), reductionKw, null))
                .orElseGet(() -> new Share(
                        name,
                        Standing.AGREED,
                        null,
                        reductionKw,
                        offer == null ? null : offer.compensation(reductionKw)));
    }

    private static List<String> warnings(Negotiation ended, SitePlan plan) {
        List<String> warnings = new ArrayList<>();
        for (Departure departure : ended.departures()) {
            warnings.add("The aggregator \"%s\" was %s; the plan does without it"
                    .formatted(departure.name(), departure.reason()));
        }
        if (!ended.converged()) {
            warnings.add(
                    "There was no agreement by round %d; the plan is feasible with the last answers, but may not be the cheapest; raise maxRounds"
                            .formatted(ended.residuals().size()));
        }
        if (plan.cost() - plan.bound() > PROVEN_SHARE * Math.max(1, Math.abs(plan.cost()))) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The battery's schedule is not proven best; another could save up to %.2f",
                    plan.cost() - plan.bound()));
        }
        return warnings;
    }
}
