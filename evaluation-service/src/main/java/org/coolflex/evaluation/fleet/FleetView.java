package org.coolflex.evaluation.fleet;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.Ratings;
import org.coolflex.evaluation.fleet.core.Survey;
import org.coolflex.intake.Warnings;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;

/** One version of a fleet, without its units. */
public record FleetView(
        UUID id,
        @Nullable String name,
        String organisation,

        @Schema(description = "When this version was uploaded")
        Instant createdAt,

        @Schema(description = "1 for the first upload, and one more for each of fresh telemetry")
        int version,

        int units,

        @Schema(description = "Units with resistance, capacity and eer")
        int surveyedUnits,

        @Schema(description = "Units that report `on`") int onOffUnits,

        @Schema(description = "Units whose rated power is neither given nor shown by readings")
        int unratedUnits,

        @Schema(description = "Outdoors when the telemetry was taken, if the upload said") @Nullable Double outdoorC,

        List<String> warnings) {

    static FleetView of(
            FleetEntity entity, Instant createdAt, Fleet fleet, @Nullable Double outdoorC, Warnings warnings) {
        int surveyed = fleet.where(fleet::isSurveyed).length;
        int unrated = new Ratings(fleet).unknown();
        Survey.shortfall(fleet.size(), surveyed)
                .ifPresent(reason -> warnings.add("The fleet cannot be used, because " + reason));
        if (unrated > 0) {
            warnings.add(unrated + " units have no rated_kw: an increase cannot be evaluated, and potentials, control"
                    + " and plans assume that each can hold its room on a 50 °C day");
        }
        return new FleetView(
                entity.getId(),
                entity.name(),
                entity.organisation(),
                createdAt,
                entity.latestVersion(),
                fleet.size(),
                surveyed,
                fleet.where(fleet::isOnOff).length,
                unrated,
                outdoorC,
                warnings.lines());
    }

    /** Warnings may quote the file's cells, so only the owner reads them. */
    FleetView shownTo(Caller caller) {
        return caller.organisation().equals(organisation)
                ? this
                : new FleetView(
                        id,
                        name,
                        organisation,
                        createdAt,
                        version,
                        units,
                        surveyedUnits,
                        onOffUnits,
                        unratedUnits,
                        outdoorC,
                        List.of());
    }
}
