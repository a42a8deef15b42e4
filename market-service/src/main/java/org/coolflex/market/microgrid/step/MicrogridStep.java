package org.coolflex.market.microgrid.step;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.coolflex.market.microgrid.core.dayahead.Plan;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.realtime.SteeringCheck;
import org.coolflex.market.microgrid.core.realtime.Step;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.market.microgrid.plan.MicrogridSeries;

/** The setpoints of one quarter hour. */
record MicrogridStep(
        UUID id,
        OffsetDateTime time,
        double importKw,
        double exportKw,
        double pvKw,
        double chargeKw,
        double dischargeKw,

        @Schema(description = "Expected at the end of the quarter hour")
        double batteryKwh,

        double hvacKw,
        double unservedKw,

        @Schema(description = "The highest import so far, this step included")
        double peakKw,

        @Schema(description = "Every room's setpoint, in the plan's order")
        List<Rooms> rooms,

        @Schema(description = "The four hours that the step foresees")
        MicrogridSeries series,

        @Schema(description = "What a replay of the setpoints measured")
        SteeringCheck check) {

    /** Consecutive rooms of a group with one setpoint. */
    record Rooms(
            String group,
            int firstRoom,
            int count,
            boolean on,
            @Schema(description = "For each room") double powerKw,

            @Schema(description = "Expected at the end of the quarter hour")
            double indoorC) {}

    static MicrogridStep of(UUID id, List<OffsetDateTime> times, Step step) {
        Plan plan = step.problem().horizon().plan();
        List<Rooms> rooms = new ArrayList<>();
        for (State.Run run : step.next().runs()) {
            Schedule schedule = step.rooms().get(rooms.size());
            String group = plan.groupOf(run.cohort()).name();
            rooms.add(new Rooms(
                    group,
                    run.firstRoom(),
                    run.count(),
                    schedule.isOn(0),
                    MicrogridSeries.tidy(schedule.powerKw()[0]),
                    MicrogridSeries.tidy(run.indoorC())));
        }
        MicrogridSeries series = MicrogridSeries.of(times, step.dispatch());
        return new MicrogridStep(
                id,
                times.get(0),
                series.importKw()[0],
                series.exportKw()[0],
                series.pvKw()[0],
                series.chargeKw()[0],
                series.dischargeKw()[0],
                series.batteryKwh()[0],
                series.hvacKw()[0],
                series.unservedKw()[0],
                Math.max(step.problem().tariff().peakSoFarKw(), series.importKw()[0]),
                rooms,
                series,
                SteeringCheck.of(step));
    }

    /** The state that this step expects at its end. */
    State next(Plan plan) {
        List<State.Run> runs = new ArrayList<>();
        int cohort = 0;
        for (Rooms run : rooms) {
            runs.add(new State.Run(cohort, run.firstRoom, run.count, run.indoorC));
            Cohort planned = plan.cohorts().get(cohort);
            cohort += run.firstRoom + run.count == planned.firstRoom() + planned.count() ? 1 : 0;
        }
        return new State(batteryKwh, runs);
    }
}
