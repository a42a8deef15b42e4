package org.coolflex.market.settlement.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.coolflex.market.clearing.core.Offer;
import org.junit.jupiter.api.Test;

class PayoutTest {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    @Test
    void partsAreWholeCentsThatAddUpAndStayNearTheExactSplit() {
        var random = new Random(5);
        for (int trial = 0; trial < 5000; trial++) {
            BigDecimal kw = BigDecimal.valueOf(1 + random.nextInt(99_999), 3);
            BigDecimal asked = BigDecimal.valueOf(random.nextInt(40_000), 4);
            BigDecimal price = asked.add(BigDecimal.valueOf(random.nextInt(3), 3));
            BigDecimal fixed = kw.multiply(asked).multiply(BigDecimal.valueOf(random.nextInt(101), 2));
            BigDecimal share = BigDecimal.valueOf(random.nextInt(101), 2);
            BigDecimal part = BigDecimal.valueOf(random.nextInt(1001), 3);

            Payout payout = Payout.of(
                    new Offer("north", "a", kw, asked, fixed, share, share),
                    new Payout.Rates(price, BigDecimal.ZERO),
                    kw.multiply(part),
                    share);

            BigDecimal exact = fixed.add(share.multiply(kw.multiply(asked).subtract(fixed)))
                    .multiply(part);
            assertThat(payout.buildingIncome()).isCloseTo(exact, within(CENT));
            assertThat(payout.payment())
                    .isEqualTo(kw.multiply(part).multiply(price).setScale(2, RoundingMode.HALF_UP))
                    .isEqualTo(payout.buildingIncome().add(payout.aggregatorIncome()));
            assertThat(List.of(
                            payout.fixedIncome(), payout.surplus(), payout.buildingIncome(), payout.aggregatorIncome()))
                    .allMatch(amount -> amount.scale() == 2 && amount.signum() >= 0);
        }
    }
}
