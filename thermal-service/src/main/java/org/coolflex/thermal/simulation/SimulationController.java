package org.coolflex.thermal.simulation;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.coolflex.platform.job.Jobs;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Csv;
import org.coolflex.thermal.simulation.core.Reporting;
import org.coolflex.thermal.simulation.core.SimulationResult;
import org.coolflex.thermal.simulation.core.SimulationResult.SimulatedBlock;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/simulations")
@Tag(
        name = "Simulations",
        description = "A district's cooling load and microclimate, with thermostats at their setpoints")
class SimulationController extends FramedController<SimulationResult> {
    SimulationController(SimulationJob kind, Jobs jobs, Frames frames) {
        super(kind, jobs, frames);
    }

    @Operation(summary = "Download the series, a row for each block and interval")
    @GetMapping(path = "/{id}/series", produces = Csv.MEDIA_TYPE)
    void series(@PathVariable UUID id, Caller caller, HttpServletResponse response) throws IOException {
        SimulationResult result = finished(id, caller).result();
        Csv csv = Csv.download(
                response,
                "simulation.csv",
                "block_id",
                "time",
                "outdoor_c",
                "power_kw",
                "canopy_c",
                "envelope_c",
                "ground_c",
                "indoor_c");
        for (SimulatedBlock block : result.blocks()) {
            double[][] columns = {
                result.series().outdoorC(),
                block.powerKw(),
                block.canopyC(),
                block.envelopeC(),
                block.groundC(),
                block.indoorC()
            };
            for (int i = 0; i < block.powerKw().length; i++) {
                csv.text(block.id()).time(result.series().time().get(i));
                for (double[] column : columns) {
                    csv.number(column[i], Reporting.DECIMALS);
                }
                csv.endRow();
            }
        }
        csv.finish();
    }
}
