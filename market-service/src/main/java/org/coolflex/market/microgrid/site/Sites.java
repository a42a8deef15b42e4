package org.coolflex.market.microgrid.site;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Comfort;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Turns a request's site into its model, with the units of its fleet as rooms. */
@Component
public class Sites {
    public static final int MOST_GROUPS = 20_000;
    public static final int MOST_ROOMS = 1_000_000;
    public static final int MOST_KW = 10_000_000;

    private final ServiceClient services;

    /** A site's model, and what is known of the fleet in it. */
    public record Read(Site site, @Nullable FleetRead fleet) {}

    /** The fleet behind a result. */
    public record FleetRead(
            @Schema(description = "The version of its telemetry")
            int version,

            int units,

            @Schema(description = "Units whose parameters are estimated, not surveyed")
            int filledInUnits) {}

    /** Read first, so that a fleet that is too large is never fetched. */
    record FleetSize(int units) {}

    Sites(ServiceClient services) {
        this.services = services;
    }

    /** Reads the site for hours that begin at the given local times. */
    public Read read(MicrogridSite request, List<OffsetDateTime> hours, Caller caller) {
        List<RoomGroup> groups = new ArrayList<>();
        var siteBands = RoomOccupancy.bands(request.occupancy(), hours);
        for (MicrogridRooms rooms : Objects.requireNonNullElse(request.rooms(), List.<MicrogridRooms>of())) {
            var bands = rooms.occupancy() == null ? siteBands : RoomOccupancy.bands(rooms.occupancy(), hours);
            String name = Objects.requireNonNullElse(rooms.name(), String.valueOf(groups.size()));
            groups.add(new RoomGroup(
                    name,
                    rooms.count(),
                    rooms.room(),
                    rooms.minKw(),
                    bands.apply(rooms.minC(), rooms.maxC()),
                    rooms.initialC()));
        }
        FleetRead fleetRead = null;
        if (request.fleetId() != null) {
            FleetModel fleet = fleet(request.fleetId(), request.fleet(), caller);
            IntStream.range(0, fleet.size()).forEach(unit -> groups.add(unit(fleet, unit, request.fleet(), siteBands)));
            fleetRead = new FleetRead(fleet.version(), fleet.size(), fleet.filledInUnits());
        }
        check(groups, request);
        var site = new Site(
                Objects.requireNonNullElse(request.importLimitKw(), Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(request.exportLimitKw(), Double.POSITIVE_INFINITY),
                request.battery() == null ? Battery.NONE : request.battery().model(),
                groups,
                false);
        return new Read(site, fleetRead);
    }

    private FleetModel fleet(UUID id, MicrogridSite.FleetUse use, Caller caller) {
        String query = (use.version() == null ? "" : "&version=" + use.version())
                + (use.outdoorC() == null ? "" : "&outdoorC=" + use.outdoorC());
        try {
            int units = services.get("evaluation", caller, FleetSize.class, "/fleets/{id}", id)
                    .units();
            if (units > MOST_GROUPS) {
                throw new InvalidInputException(
                        "site.fleetId: the fleet has %d units, but a site may have %d kinds of room; split the fleet"
                                .formatted(units, MOST_GROUPS));
            }
            return services.get(
                    "evaluation", caller, FleetModel.class, "/fleets/{id}/model" + query.replaceFirst("&", "?"), id);
        } catch (ResponseStatusException refusal) {
            throw new ResponseStatusException(refusal.getStatusCode(), "site.fleetId: " + refusal.getReason(), refusal);
        }
    }

    /** A unit with a wall node keeps its steady resistance and its air's capacity, as the paper's rooms have one node. */
    private static RoomGroup unit(
            FleetModel fleet, int unit, MicrogridSite.FleetUse use, BiFunction<Double, Double, Comfort> bands) {
        Room full = fleet.room(unit);
        double setpointC = fleet.setpointC()[unit];
        double toleranceK = fleet.toleranceK()[unit];
        return new RoomGroup(
                fleet.unitIds().get(unit),
                1,
                new Room(
                        full.resistanceKPerKw(),
                        full.capacityKjPerK(),
                        full.eer(),
                        full.ratedKw(),
                        full.gainKw(),
                        full.solarM2(),
                        null),
                use.minPowerShare() * full.ratedKw(),
                bands.apply(setpointC - toleranceK, setpointC + toleranceK),
                fleet.telemetry().indoorC()[unit]);
    }

    private static void check(List<RoomGroup> groups, MicrogridSite request) {
        long rooms = groups.stream().mapToLong(RoomGroup::count).sum();
        if (groups.size() > MOST_GROUPS || rooms > MOST_ROOMS) {
            throw new InvalidInputException(
                    "%s: the site has %d rooms of %d kinds, but the limits are %d and %d; split the site"
                            .formatted(
                                    request.fleetId() == null ? "site.rooms" : "site.fleetId",
                                    rooms,
                                    groups.size(),
                                    MOST_ROOMS,
                                    MOST_GROUPS));
        }
        if (!groups.isEmpty() && request.outdoorC() == null) {
            throw new InvalidInputException("site.outdoorC: this field is required when there are rooms; add it");
        }
        Set<String> names = new HashSet<>();
        for (RoomGroup group : groups) {
            if (!names.add(group.name())) {
                throw new InvalidInputException(
                        "site.rooms: two groups or fleet units are called \"%s\"; give the group another name"
                                .formatted(group.name()));
            }
        }
    }
}
