package org.coolflex.thermal.simulation;

import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.ParameterChecks;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.security.Caller;
import org.coolflex.thermal.district.DistrictSummary;
import org.coolflex.thermal.district.Districts;
import org.coolflex.thermal.simulation.core.BuildingLog;
import org.coolflex.thermal.simulation.core.Reporting;
import org.coolflex.thermal.simulation.core.ResultSize;
import org.coolflex.thermal.weather.WeatherStore;
import org.springframework.stereotype.Component;

/** Turns a request into what a run takes, and refuses one that could not be run. */
@Component
class SimulationInputs {
    private final Districts districts;
    private final WeatherStore weather;
    private final Heap heap;

    SimulationInputs(Districts districts, WeatherStore weather, Heap heap) {
        this.districts = districts;
        this.weather = weather;
        this.heap = heap;
    }

    void check(SimulationRequest request, Caller caller) {
        refuse("parameters.", ParameterChecks.overridesFault(request.parameters()));
        Reporting reporting = reporting(request, caller);
        if (request.keepsFrames()) {
            BuildingLog.requireRoom(
                    districts.summary(request.districtId(), caller).buildingCount(), reporting);
        }
        if (ParameterChecks.movesBand(request.parameters())) {
            long bytes = districts.summary(request.districtId(), caller).modelBytes();
            refuse("parameters: ", heap.during(bytes, () -> ParameterChecks.bandFault(district(request, caller))));
        }
    }

    /** Runs the work once there is memory for the district and for the largest result. */
    <T> T withMemory(SimulationRequest request, JobContext job, Supplier<T> work) {
        DistrictSummary district = districts.summary(request.districtId(), job.caller());
        long resultBytes = new ResultSize(district.blocks().size(), request.hours(), request.stepMinutes()).mostBytes();
        long frameBytes = request.keepsFrames()
                ? 2L
                        * Double.BYTES
                        * district.buildingCount()
                        * reporting(request, job.caller()).size()
                : 0;
        return heap.during(district.modelBytes() + resultBytes + frameBytes, job.stage(Heap.STAGE, 0, 0), work);
    }

    District district(SimulationRequest request, Caller caller) {
        return districts.model(request.districtId(), caller).overriddenBy(request.parameters());
    }

    Reporting reporting(SimulationRequest request, Caller caller) {
        int blocks = districts.summary(request.districtId(), caller).blocks().size();
        Warnings warnings = new Warnings();
        StepWeather steps = weather.steps(
                request.weatherId(), caller, request.start(), request.hours(), request.stepMinutes(), warnings);
        int minutes = new ResultSize(blocks, request.hours(), request.stepMinutes())
                .reportMinutes(request.reportMinutes(), warnings);
        ZoneId zone =
                Objects.requireNonNullElse(request.timeZone(), request.start().getOffset());
        return new Reporting(request.start().atZoneSameInstant(zone), minutes, steps, warnings.lines());
    }

    private static void refuse(String field, Optional<String> fault) {
        if (fault.isPresent()) {
            throw new InvalidInputException(field + fault.get());
        }
    }
}
