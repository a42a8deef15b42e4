package org.coolflex.allocation.control;

import java.util.UUID;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Schedule;
import org.coolflex.allocation.control.core.Strategy;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.profile.Measure;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.profile.TimeGrid;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Gathers what a request refers to: its fleet and groups from evaluation-service, and its profiles. */
@Component
class Mandates {
    private static final int MOST_UNITS = 250_000;
    private static final String EVALUATION = "evaluation";
    private static final String OF_VERSION = "?version={version}&outdoorC={outdoorC}";

    private final ServiceClient services;
    private final Profiles profiles;

    /** What is needed of a fleet's summary. */
    record Summary(String organisation, int version, int units) {}

    /** A request that has been checked, short of fetching its units. */
    record Checked(ControlHorizon horizon, Schedule schedule, Summary fleet) {
        /** About what controlling its units takes in memory. */
        long bytes() {
            return 1000L * fleet.units();
        }
    }

    record Groups(int[] groupOfUnit) {}

    Mandates(ServiceClient services, Profiles profiles) {
        this.services = services;
        this.profiles = profiles;
    }

    /** Refuses even an operator of another organisation. */
    static void requireOwner(String organisation, Caller caller) {
        if (!caller.organisation().equals(organisation)) {
            throw Problems.forbidden(
                    "Only the organisation that owns a fleet may control its units or read their commands");
        }
    }

    Checked check(ControlRequest request, Caller caller) {
        ControlHorizon horizon = ControlHorizon.of(request);
        TimeGrid grid = horizon.grid();
        var schedule = new Schedule(
                profiles.resolve("outdoorC", request.outdoorC(), Measure.TEMPERATURE, grid, caller),
                profiles.resolve("irradianceWPerM2", request.irradianceWPerM2(), Measure.IRRADIANCE, grid, caller),
                horizon.place(profiles.resolve(
                        "order.profileKw", request.order().sizeKw(), Measure.POWER, horizon.orderGrid(), caller)));
        String version = request.fleetVersion() == null ? "" : "?version=" + request.fleetVersion();
        Summary fleet = services.get(EVALUATION, caller, Summary.class, "/fleets/{id}" + version, request.fleetId());
        requireOwner(fleet.organisation(), caller);
        if (fleet.units() > MOST_UNITS) {
            throw new InvalidInputException(
                    "fleetId: the fleet has %d units, and one controller takes %d; split the fleet"
                            .formatted(fleet.units(), MOST_UNITS));
        }
        return new Checked(horizon, schedule, fleet);
    }

    Mandate fetch(ControlRequest request, Checked checked, Caller caller) {
        UUID id = request.fleetId();
        int version = checked.fleet().version();
        // Needed only to fill in unsurveyed units of a fleet that does not say in what weather it was read.
        double outdoorC = Math.max(-50, Math.min(60, checked.schedule().outdoorC()[0]));
        FleetModel fleet = services.get(
                EVALUATION, caller, FleetModel.class, "/fleets/{id}/model" + OF_VERSION, id, version, outdoorC);
        int[] groupOfUnit = new int[fleet.size()];
        if (request.strategy() == Strategy.STATE_QUEUE) {
            String path = "/fleets/{id}/groups" + OF_VERSION + "&count={count}&seed={seed}";
            groupOfUnit = services.get(
                            EVALUATION,
                            caller,
                            Groups.class,
                            path,
                            id,
                            version,
                            outdoorC,
                            request.groups(),
                            request.seed())
                    .groupOfUnit();
        }
        return new Mandate(fleet, groupOfUnit, request.rules(), checked.schedule());
    }
}
