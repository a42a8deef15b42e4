package org.coolflex.allocation.plan.core;

/**
 * What a replay of the plan's powers found.
 *
 * @param buildingsOutOfBand those that leave their comfort band, or go further outside it than their baseline
 * @param maxBandExcessK the furthest that any building does so, however slightly
 * @param baselineBuildingsOutOfBand those that leave their band even without an order
 * @param buildingsOutOfPowerRange those asked for less than nothing or more than their rating, or moved despite an opt-out
 * @param maxDeliveryErrorKw the furthest that the buildings' summed response is from an order's range
 * @param maxReboundKw the furthest that the district is from its baseline outside the orders
 * @param maxTemperatureErrorK the largest difference between the plan's indoor temperatures and the replay's
 */
public record Check(
        int buildingsOutOfBand,
        double maxBandExcessK,
        int baselineBuildingsOutOfBand,
        int buildingsOutOfPowerRange,
        double maxDeliveryErrorKw,
        double maxReboundKw,
        double maxTemperatureErrorK) {}
