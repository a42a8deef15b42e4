package org.coolflex.market.bid.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.coolflex.market.money.core.Decimals;

/**
 * A building's marginal cost, which rises linearly through each of its stages. After Qi and others, "Bidding Mechanism
 * of Aggregated Buildings with Various Flexible Loads Participating in Demand Response Market".
 */
public final class CostCurve {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final List<Step> steps = new ArrayList<>();
    private BigDecimal kw = BigDecimal.ZERO;
    private BigDecimal pricePerKw;

    /**
     * A stage as it is offered.
     *
     * @param pricePerKw the marginal cost at the stage's end
     * @param cost the area under the marginal cost within the stage
     */
    public record Step(
            BigDecimal kw, BigDecimal slope, BigDecimal cumulativeKw, BigDecimal pricePerKw, BigDecimal cost) {}

    public CostCurve(BigDecimal startPricePerKw) {
        this.pricePerKw = startPricePerKw;
    }

    /** Adds a stage. The cost rises over the stage's own width, where the paper's equation 4 has all stages so far. */
    public void extend(BigDecimal stageKw, BigDecimal slope) {
        BigDecimal endPrice = Decimals.plain(pricePerKw.add(slope.multiply(stageKw)));
        BigDecimal cost = pricePerKw.add(endPrice).multiply(HALF).multiply(stageKw);
        kw = Decimals.plain(kw.add(stageKw));
        pricePerKw = endPrice;
        steps.add(new Step(stageKw, slope, kw, endPrice, cost));
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public BigDecimal kw() {
        return kw;
    }

    /** The last step's price, at which the whole building is offered (equation 8). */
    public BigDecimal pricePerKw() {
        return pricePerKw;
    }

    /** Σ stage kW × stage price (equation 12), unrounded. */
    public BigDecimal fixedIncome() {
        return Decimals.sum(steps, step -> step.kw().multiply(step.pricePerKw()));
    }
}
