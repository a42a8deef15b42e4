package org.coolflex.market.bid;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coolflex.market.bid.core.CostCurve;
import org.coolflex.market.money.core.Decimals;
import org.jspecify.annotations.Nullable;

/** What a bid would offer, and what each building would cost and earn. Money is rounded to the cent. */
record BidPreview(
        BigDecimal totalKw,
        List<Building> buildings,

        @Schema(description = "The merged offer: each building whole, cheapest first")
        List<Offer> offer,

        List<String> warnings) {

    record Building(
            String buildingId,
            BigDecimal startPricePerKw,
            BigDecimal surplusShare,
            @Nullable BigDecimal minSurplusShare,
            BigDecimal kw,

            @Schema(description = "The price at which the whole building is offered")
            BigDecimal pricePerKw,

            @Schema(description = "What full delivery costs it: the sum of its stages' costs")
            BigDecimal cost,

            @Schema(description = "Σ stage kW × stage price")
            BigDecimal fixedIncome,

            @Schema(description = "kW × price, less the fixed income")
            BigDecimal surplus,

            List<Stage> stages) {}

    record Stage(
            BigDecimal kw,
            BigDecimal slope,
            BigDecimal cumulativeKw,

            @Schema(description = "The marginal cost at the stage's end")
            BigDecimal pricePerKw,

            @Schema(description = "The area under the marginal cost within the stage")
            BigDecimal cost) {}

    record Offer(String buildingId, BigDecimal kw, BigDecimal cumulativeKw, BigDecimal pricePerKw) {}

    static BidPreview of(CheckedBid bid) {
        List<Building> buildings =
                bid.request().buildings().stream().map(BidPreview::describe).toList();
        return new BidPreview(bid.totalKw(), buildings, merge(buildings), bid.warnings());
    }

    private static Building describe(BidRequest.Building building) {
        CostCurve curve = building.curve();
        List<Stage> stages = curve.steps().stream()
                .map(step -> new Stage(
                        step.kw(), step.slope(), step.cumulativeKw(), step.pricePerKw(), Decimals.cents(step.cost())))
                .toList();
        BigDecimal fixedIncome = Decimals.cents(curve.fixedIncome());
        BigDecimal surplus =
                Decimals.cents(curve.kw().multiply(curve.pricePerKw())).subtract(fixedIncome);
        return new Building(
                building.buildingId(),
                building.startPricePerKw(),
                building.surplusShare(),
                building.minSurplusShare(),
                curve.kw(),
                curve.pricePerKw(),
                Decimals.sum(stages, Stage::cost),
                fixedIncome,
                surplus,
                stages);
    }

    /** In the order that a clearing gives the offers of one bid. */
    private static List<Offer> merge(List<Building> buildings) {
        List<Building> sorted = new ArrayList<>(buildings);
        sorted.sort(Comparator.comparing(Building::pricePerKw)
                .thenComparing(Building::kw, Comparator.reverseOrder())
                .thenComparing(Building::buildingId));
        List<Offer> offer = new ArrayList<>();
        BigDecimal cumulativeKw = BigDecimal.ZERO;
        for (Building building : sorted) {
            cumulativeKw = Decimals.plain(cumulativeKw.add(building.kw()));
            offer.add(new Offer(building.buildingId(), building.kw(), cumulativeKw, building.pricePerKw()));
        }
        return offer;
    }
}
