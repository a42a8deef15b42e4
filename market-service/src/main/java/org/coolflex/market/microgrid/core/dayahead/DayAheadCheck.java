package org.coolflex.market.microgrid.core.dayahead;

import java.util.stream.DoubleStream;

/**
 * What a replay of a plan measured. The first five are faults, and are zero but for rounding. The others are limits that
 * gave way because they could not be kept.
 *
 * @param maxLimitExcessKw beyond any power limit, which includes two opposite flows at once
 * @param maxBatteryOutOfRangeKwh at the start, or at the end of any hour
 * @param batteryChangeKwh the last level less the first
 */
public record DayAheadCheck(
        double maxBalanceErrorKw,
        double maxLimitExcessKw,
        double maxTemperatureErrorK,
        double maxBatteryErrorKwh,
        double maxRegulationShortfallKw,
        int roomsOutOfBand,
        double maxComfortExcessK,
        double discomfortKelvinHours,
        double maxBatteryOutOfRangeKwh,
        double batteryChangeKwh,
        double unservedKwh) {
    private static final double TOLERANCE = 0.01;

    /** Whether the plan can be carried out and does what it says. */
    public boolean passes() {
        return DoubleStream.of(
                        maxBalanceErrorKw,
                        maxLimitExcessKw,
                        maxTemperatureErrorK,
                        maxBatteryErrorKwh,
                        maxRegulationShortfallKw)
                .allMatch(error -> error <= TOLERANCE);
    }
}
