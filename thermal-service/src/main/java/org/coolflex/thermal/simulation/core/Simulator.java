package org.coolflex.thermal.simulation.core;

import static org.coolflex.thermal.simulation.core.Reporting.rounded;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.coolflex.physics.district.District;
import org.coolflex.thermal.simulation.core.SimulationResult.SimulatedBlock;
import org.coolflex.thermal.simulation.core.SimulationResult.SimulationSeries;

/** Simulates a district with every thermostat at its setpoint. */
public final class Simulator {
    private Simulator() {}

    public static SimulationResult run(
            District district,
            Reporting reporting,
            boolean wasteHeat,
            BuildingWatcher watcher,
            DoubleConsumer progress) {
        DistrictRun run = new DistrictRun(district, reporting.weather(), wasteHeat, watcher);
        List<BlockLog> logs =
                district.blocks().stream().map(block -> new BlockLog(reporting)).toList();
        PowerMeter meter = new PowerMeter(reporting);
        int steps = reporting.weather().steps();
        for (int step = 0; step < steps; step++) {
            progress.accept((double) step / steps);
            List<Reading> readings = run.next();
            for (int b = 0; b < logs.size(); b++) {
                logs.get(b).add(step, readings.get(b));
            }
            meter.add(step, Reading.totalKw(readings));
        }
        List<SimulatedBlock> blocks = IntStream.range(0, logs.size())
                .mapToObj(b -> logs.get(b).result(district.blocks().get(b).id(), run.buildingsTooWarm(b)))
                .toList();
        return new SimulationResult(
                meter.energyKwh(),
                meter.peakKw(),
                meter.peakTime(),
                blocks.stream().mapToInt(SimulatedBlock::buildingsTooWarm).sum(),
                reporting.minutes(),
                new SimulationSeries(reporting.times(), reporting.outdoorC(), meter.powerKw()),
                blocks,
                reporting.warnings());
    }

    private static final class BlockLog {
        private final Reporting reporting;
        private final PowerMeter meter;
        private final double[] canopyC;
        private final double[] envelopeC;
        private final double[] groundC;
        private final double[] indoorC;

        BlockLog(Reporting reporting) {
            this.reporting = reporting;
            meter = new PowerMeter(reporting);
            canopyC = new double[reporting.size()];
            envelopeC = new double[reporting.size()];
            groundC = new double[reporting.size()];
            indoorC = new double[reporting.size()];
        }

        void add(int step, Reading reading) {
            meter.add(step, reading.powerKw());
            int interval = reporting.interval(step);
            canopyC[interval] = rounded(reading.canopyC());
            envelopeC[interval] = rounded(reading.envelopeC());
            groundC[interval] = rounded(reading.groundC());
            indoorC[interval] = rounded(reading.indoorC());
        }

        SimulatedBlock result(String id, int buildingsTooWarm) {
            return new SimulatedBlock(
                    id,
                    meter.energyKwh(),
                    meter.peakKw(),
                    buildingsTooWarm,
                    meter.powerKw(),
                    canopyC,
                    envelopeC,
                    groundC,
                    indoorC);
        }
    }
}
