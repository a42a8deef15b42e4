package org.coolflex.evaluation.fleet;

import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.FleetReader;
import org.coolflex.evaluation.fleet.core.Survey;
import org.coolflex.evaluation.fleet.core.TelemetryReader;
import org.coolflex.evaluation.fleet.core.UnitModels;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.coolflex.platform.web.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Stored fleets, for the features that compute with them. An operator may have totals computed for any fleet, so
 * whatever passes on single units must call {@link #requireOwner} first.
 */
@Component
public class Fleets {
    /** Stands in where nothing says when telemetry was taken; it then only sets the power of units with no reading. */
    private static final double USUAL_OUTDOOR_C = 35;

    private final FleetRepository repository;
    private final FleetVersions versions;
    private final FleetChunks chunks;
    private final Heap heap;

    Fleets(FleetRepository repository, FleetVersions versions, FleetChunks chunks, Heap heap) {
        this.repository = repository;
        this.versions = versions;
        this.chunks = chunks;
        this.heap = heap;
    }

    /** Refuses anyone outside the fleet's organisation, even an operator. */
    public static void requireOwner(String organisation, Caller caller) {
        if (!caller.organisation().equals(organisation)) {
            throw Problems.forbidden("Data on single units is open only to the organisation that owns the fleet");
        }
    }

    /** A version of a fleet that the caller may see: the latest, unless one is named. */
    public FleetView view(UUID id, @Nullable Integer version, Caller caller) {
        FleetEntity entity = repository.require(id, caller, "The fleet");
        return versions.get(id, version == null ? entity.latestVersion() : version)
                .shownTo(caller);
    }

    /** As {@link #view}, but refuses a fleet whose survey is too small. It is quick enough to check a request. */
    public FleetView usable(UUID id, @Nullable Integer version, Caller caller) {
        FleetView view = view(id, version, caller);
        Survey.shortfall(view.units(), view.surveyedUnits()).ifPresent(reason -> {
            throw new InvalidInputException("fleetId: " + reason);
        });
        heap.requireRoom(bytes(view), "The fleet");
        return view;
    }

    /** Runs a job's work on the fleet once there is memory for it. */
    public <T> T withMemory(FleetView view, JobContext job, Supplier<T> work) {
        return heap.during(bytes(view), job.stage(Heap.STAGE, 0, 0), work);
    }

    /** Holds memory for the fleet until this request has been answered. */
    FleetView reserved(FleetView view) {
        heap.reserve(bytes(view));
        return view;
    }

    /** The units as they were uploaded. */
    public Fleet units(FleetView view) {
        return chunks.get(view);
    }

    /**
     * The complete unit models, with unsurveyed units filled in. That needs the outdoor temperature at which the
     * telemetry was taken: the one that the upload gave, else the one that the survey implies, else {@code outdoorC}.
     */
    public FleetModel model(FleetView view, @Nullable Double outdoorC) {
        Fleet fleet = units(view);
        double takenAtC = Objects.requireNonNullElseGet(
                view.outdoorC(),
                () -> Survey.impliedOutdoorC(fleet).orElse(Objects.requireNonNullElse(outdoorC, USUAL_OUTDOOR_C)));
        return UnitModels.complete(fleet, view.version(), takenAtC);
    }

    Page<FleetView> page(Caller caller, PageQuery query) {
        return repository
                .page(caller, query)
                .map(entity ->
                        versions.get(entity.getId(), entity.latestVersion()).shownTo(caller));
    }

    FleetView create(Upload upload, @Nullable String name, @Nullable Double outdoorC, Creation creation) {
        Warnings warnings = new Warnings();
        UUID id = creation.once(
                upload.digest(),
                () -> FleetReader.read(
                        upload.file(), warnings, bytes -> heap.requireRoom(bytes, "The part of the fleet read so far")),
                (identity, fleet) -> {
                    FleetEntity entity = repository.saveAndFlush(new FleetEntity(identity, name));
                    store(identity, FleetView.of(entity, identity.createdAt(), fleet, outdoorC, warnings), fleet);
                });
        return versions.get(id);
    }

    /** Adds a version. The fleet is locked meanwhile, so that of two uploads at once neither loses its readings. */
    FleetView refresh(UUID id, Upload upload, @Nullable Double outdoorC, Creation creation) {
        UUID versionId =
                creation.once(upload.digest(), () -> reserved(view(id, null, creation.caller())), (identity, seen) -> {
                    FleetEntity entity = locked(id);
                    Fleet fleet = units(versions.get(id, entity.latestVersion()));
                    Warnings warnings = new Warnings();
                    TelemetryReader.update(fleet, upload.file(), warnings);
                    entity.nextVersion();
                    store(identity, FleetView.of(entity, identity.createdAt(), fleet, outdoorC, warnings), fleet);
                });
        return versions.get(versionId).shownTo(creation.caller());
    }

    @Transactional
    void delete(UUID id, Caller caller) {
        repository.require(id, caller, "The fleet");
        repository.delete(locked(id));
        chunks.delete(id);
    }

    private static long bytes(FleetView view) {
        return (long) Fleet.UNIT_BYTES * view.units();
    }

    private FleetEntity locked(UUID id) {
        return repository.findLockedById(id).orElseThrow(() -> Problems.notFound("The fleet", id));
    }

    private void store(Identity identity, FleetView view, Fleet fleet) {
        versions.add(identity.id(), view);
        chunks.put(view, fleet);
    }
}
