package org.coolflex.evaluation.comfort;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import org.coolflex.physics.comfort.Applicability;
import org.coolflex.physics.comfort.ComfortModel;
import org.coolflex.physics.comfort.Environment;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Comfort", description = "How warm a room feels, by PMV and PPD")
@RestController
class ComfortController {
    record Vote(
            @Schema(description = "The predicted mean vote, from −3 (cold) to +3 (hot)")
            double pmv,

            @Schema(description = "The predicted percentage of dissatisfied people")
            double ppd,

            @Schema(description = "Whether the conditions are within the standard's limits")
            boolean applicable,

            List<String> warnings) {}

    @Operation(summary = "Predict how a room feels")
    @PostMapping("/api/v1/comfort")
    Vote comfort(@RequestBody ComfortRequest request) {
        Environment room = request.environment();
        double pmv = request.model().pmv(room);
        List<String> breaches = Applicability.breaches(request.model(), room, pmv, request.airSpeedControl());
        List<String> warnings = new ArrayList<>(breaches);
        if (room.humidityPercent() > 0 && room.humidityPercent() <= 1) {
            warnings.add("humidityPercent is at most 1%; if it is a fraction, multiply it by 100");
        }
        return new Vote(pmv, ComfortModel.ppd(pmv), breaches.isEmpty(), warnings);
    }
}
