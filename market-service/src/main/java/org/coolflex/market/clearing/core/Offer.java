package org.coolflex.market.clearing.core;

import java.math.BigDecimal;

/**
 * One building, offered whole at one price, with the terms on which it shares what it earns.
 *
 * @param fixedIncome what full delivery earns the building before any surplus, unrounded
 * @param minSurplusShare its share after a record of delivering nothing; {@code surplusShare} where that is fixed
 */
public record Offer(
        String organisation,
        String buildingId,
        BigDecimal kw,
        BigDecimal pricePerKw,
        BigDecimal fixedIncome,
        BigDecimal surplusShare,
        BigDecimal minSurplusShare) {}
