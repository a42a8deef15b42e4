package org.coolflex.market.microgrid.core.study;

/**
 * What one variant came to over a study.
 *
 * @param dayAheadCost the plans' costs, before regulation and the peak charge
 * @param realTimeCost the differences from the plans, at real-time prices
 * @param unsteeredRealTimeCost the same, had the battery and the rooms kept to the plans
 * @param selfConsumption the share of the available PV energy that was neither exported nor curtailed
 * @param curtailment the share of it that was curtailed
 * @param batteryChangeKwh the last level less the first, which no cost includes
 */
public record StudyOutcome(
        double dayAheadCost,
        double regulationRevenue,
        double realTimeCost,
        double peakCharge,
        double totalCost,
        double unsteeredRealTimeCost,
        double unsteeredTotalCost,
        double selfConsumption,
        double curtailment,
        double unservedKwh,
        double regulationShortfallKwh,
        double discomfortKelvinHours,
        double batteryChangeKwh) {}
