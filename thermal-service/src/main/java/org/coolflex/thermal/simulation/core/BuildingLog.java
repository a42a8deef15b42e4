package org.coolflex.thermal.simulation.core;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.district.BlockState;
import org.coolflex.physics.district.District;

/** Every building's mean power and last indoor temperature in each interval, in the order of the district's blocks. */
public final class BuildingLog implements BuildingWatcher {
    /** Buildings times intervals: the largest district through a day of half hours, in 80 MB. */
    private static final int MOST_VALUES = 5_000_000;

    /** Each interval is stored by itself. */
    private static final int MOST_INTERVALS = 1000;

    private final Reporting reporting;
    private final int[] firstOfBlock;
    private final double[][] powerKw;
    private final double[][] indoorC;

    public BuildingLog(District district, Reporting reporting) {
        this.reporting = reporting;
        firstOfBlock = new int[district.blocks().size()];
        for (int b = 1; b < firstOfBlock.length; b++) {
            firstOfBlock[b] = firstOfBlock[b - 1]
                    + district.blocks().get(b - 1).buildings().size();
        }
        powerKw = new double[reporting.size()][district.buildingCount()];
        indoorC = new double[reporting.size()][district.buildingCount()];
    }

    public static void requireRoom(int buildings, Reporting reporting) {
        int most = Math.min(MOST_INTERVALS, MOST_VALUES / buildings);
        if (reporting.size() > most) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "frames: %,d buildings can have %,d frames, and this would make %,d; give a longer reportMinutes, or fewer hours",
                    buildings,
                    most,
                    reporting.size()));
        }
    }

    @Override
    public void see(int block, int step, double[] stepKw, BlockState state) {
        int interval = reporting.interval(step);
        double share = reporting.share(step);
        for (int i = 0; i < stepKw.length; i++) {
            powerKw[interval][firstOfBlock[block] + i] += share * stepKw[i];
            indoorC[interval][firstOfBlock[block] + i] = state.indoorC(i);
        }
    }

    public List<OffsetDateTime> times() {
        return reporting.times();
    }

    public double[] powerKw(int interval) {
        return Reporting.rounded(powerKw[interval]);
    }

    public double[] indoorC(int interval) {
        return Reporting.rounded(indoorC[interval]);
    }
}
