package org.coolflex.market.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.coolflex.market.bid.BidRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {
    /** From 1, the cost rises to 2 over 100 kW, stays there for 50 kW, and rises to 5 over 60 kW more. */
    private static final List<BidRequest.Stage> STAGES =
            List.of(stage("100", "0.01"), stage("50", "0"), stage("60", "0.05"));

    @ParameterizedTest
    @CsvSource({
        "999, 9, 100 50 60",
        "120, 9, 100 20",
        "100, 9, 100",
        "999, 4, 100 50 40",
        "999, 2, 100 50",
        "999, 1.5, 50",
        "999, 1, ''",
        "999, 0.5, ''"
    })
    void anOfferEndsAtTheCapacityOrThePriceCap(BigDecimal capacityKw, BigDecimal priceCap, String widths) {
        assertThat(widths(STAGES, capacityKw, priceCap)).isEqualTo(widths);
    }

    @ParameterizedTest
    @CsvSource({"1, 321.5", "0.99, ''"})
    void aFlatCostOffersAllOrNothing(BigDecimal priceCap, String widths) {
        assertThat(widths(List.of(), new BigDecimal("321.5"), priceCap)).isEqualTo(widths);
    }

    private static String widths(List<BidRequest.Stage> stages, BigDecimal capacityKw, BigDecimal priceCap) {
        return new ResourceRequest.Cost(BigDecimal.ONE, stages, BigDecimal.ONE)
                .stagesWithin(capacityKw, priceCap).stream()
                        .map(stage -> stage.kw().stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(" "));
    }

    private static BidRequest.Stage stage(String kw, String slope) {
        return new BidRequest.Stage(new BigDecimal(kw), new BigDecimal(slope));
    }
}
