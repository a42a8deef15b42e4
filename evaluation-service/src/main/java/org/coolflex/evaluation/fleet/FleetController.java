package org.coolflex.evaluation.fleet;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.UUID;
import org.coolflex.evaluation.fleet.core.FleetGroups;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.coolflex.platform.web.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Fleets", description = "Air conditioners, their telemetry, and the survey of a few of their rooms")
@RestController
@RequestMapping("/api/v1/fleets")
class FleetController {
    private static final String TAKEN_AT = "The outdoor temperature when the telemetry was taken";
    private static final String VERSION = "The version of the telemetry; the latest unless given";

    private final Fleets fleets;

    FleetController(Fleets fleets) {
        this.fleets = fleets;
    }

    @Operation(
            summary = "Upload a table with a row for each unit",
            description = "Required: `unit_id`, `setpoint_c`. Telemetry: `power_kw`, `indoor_c`, `on`. Optional:"
                    + " `tolerance_k`, `deadband_k`, `gain_kw`, `solar_m2`, `rated_kw`. Where surveyed:"
                    + " `resistance_k_per_kw`, `capacity_kj_per_k`, `eer`, and for a wall node `wall_inner_k_per_kw`,"
                    + " `wall_outer_k_per_kw`, `window_k_per_kw`, `wall_kj_per_k`.")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<FleetView> upload(
            @Parameter(description = "A label of your own", example = "North side")
                    @RequestParam(required = false)
                    @Nullable String name,
            @Parameter(description = TAKEN_AT, example = "37") @RequestParam(required = false) @Nullable Double outdoorC,
            Upload upload,
            Creation creation) {
        FleetView view = fleets.create(upload, name == null ? null : Texts.clean(name), checked(outdoorC), creation);
        return creation.created(view.id(), view);
    }

    @Operation(
            summary = "Upload fresh telemetry, which makes a new version",
            description = "`unit_id` and any of `power_kw`, `indoor_c`, `on`, `setpoint_c`, `tolerance_k`. What the"
                    + " table leaves out keeps its earlier value.")
    @PostMapping("/{id}/telemetry")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<FleetView> telemetry(
            @PathVariable UUID id,
            @Parameter(description = TAKEN_AT, example = "37") @RequestParam(required = false) @Nullable Double outdoorC,
            Upload upload,
            Creation creation) {
        FleetView view = fleets.refresh(id, upload, checked(outdoorC), creation);
        return ResponseEntity.created(URI.create("/api/v1/fleets/" + id + "?version=" + view.version()))
                .body(view);
    }

    @Operation(summary = "List the fleets, each in its latest version")
    @GetMapping
    Page<FleetView> list(PageQuery query, Caller caller) {
        return fleets.page(caller, query);
    }

    @Operation(summary = "Read a fleet's size and warnings")
    @GetMapping("/{id}")
    FleetView get(
            @PathVariable UUID id,
            @Parameter(description = VERSION) @RequestParam(required = false) @Nullable Integer version,
            Caller caller) {
        return fleets.view(id, version, caller);
    }

    @Operation(summary = "Read every unit's model, with unsurveyed units filled in; for the owner only")
    @GetMapping("/{id}/model")
    FleetModel model(
            @PathVariable UUID id,
            @Parameter(description = VERSION) @RequestParam(required = false) @Nullable Integer version,
            @Parameter(description = TAKEN_AT + ", where neither the upload nor the survey tells")
                    @RequestParam(required = false)
                    @Nullable Double outdoorC,
            Caller caller) {
        FleetView view = fleets.usable(id, version, caller);
        Fleets.requireOwner(view.organisation(), caller);
        return fleets.model(fleets.reserved(view), checked(outdoorC));
    }

    @Operation(summary = "Group the units that warm and cool alike, by K-means; for the owner only")
    @GetMapping("/{id}/groups")
    FleetGroups groups(
            @PathVariable UUID id,
            @Parameter(description = VERSION) @RequestParam(required = false) @Nullable Integer version,
            @Parameter(description = "As for the model") @RequestParam(required = false) @Nullable Double outdoorC,
            @Parameter(description = "How many groups, at most 50") @RequestParam(defaultValue = "4") int count,
            @RequestParam(defaultValue = "1") long seed,
            Caller caller) {
        return FleetGroups.of(model(id, version, outdoorC, caller), count, seed);
    }

    @Operation(summary = "Delete the fleet with all its versions; finished results stay")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id, Caller caller) {
        fleets.delete(id, caller);
    }

    private static @Nullable Double checked(@Nullable Double outdoorC) {
        if (outdoorC != null && !(outdoorC >= -50 && outdoorC <= 60)) {
            throw new InvalidInputException("outdoorC: " + outdoorC + " is out of range; give -50 to 60, in °C");
        }
        return outdoorC;
    }
}
