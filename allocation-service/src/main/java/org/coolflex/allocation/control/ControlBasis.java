package org.coolflex.allocation.control;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coolflex.allocation.control.core.Mandate;
import org.coolflex.allocation.control.core.Rules;
import org.coolflex.allocation.control.core.Schedule;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;

/** The fleet and horizon that a request came to. It names no unit, since operators may read it. */
public record ControlBasis(
        int fleetVersion,
        int units,

        @Schema(description = "Units whose resistance, capacity and eer are estimated")
        int filledInUnits,

        OffsetDateTime start,
        OffsetDateTime end,
        List<String> warnings) {

    static ControlBasis of(Mandate mandate, ControlHorizon horizon) {
        FleetModel fleet = mandate.fleet();
        Rules rules = mandate.rules();
        List<String> warnings = new ArrayList<>();
        long variable = count(fleet, unit -> !fleet.telemetry().onOff()[unit]);
        if (variable > 0) {
            warnings.add(variable
                    + " units have not reported `on`; they are taken to switch between zero and their rated power");
        }
        long light = count(fleet, unit -> outrunsLockout(mandate, unit));
        if (light > 0) {
            warnings.add(light + " rooms cross their whole band within one lockout, so they cannot be kept inside it;"
                    + " shorten lockoutSeconds or allow a wider band");
        }
        if ((rules.reduces() ? rules.allowedRiseK() : rules.allowedDropK()) == 0) {
            warnings.add((rules.reduces() ? "allowedRiseK" : "allowedDropK")
                    + " is 0, so the order has only the rooms' deadbands to draw on");
        }
        if (horizon.cutsOrder()) {
            warnings.add("The order reaches beyond the horizon; only the part inside it is carried out");
        }
        return new ControlBasis(
                fleet.version(),
                fleet.size(),
                fleet.filledInUnits(),
                horizon.grid().start(),
                horizon.grid().end(),
                warnings);
    }

    /** Judged at the setpoint, in the first step's weather. */
    private static boolean outrunsLockout(Mandate mandate, int unit) {
        Room room = mandate.fleet().room(unit);
        Schedule schedule = mandate.schedule();
        Rules rules = mandate.rules();
        double meanKw = room.meanPowerKw(
                mandate.fleet().setpointC()[unit], schedule.outdoorC()[0], schedule.irradianceWPerM2()[0]);
        double fastestKPerS = Math.max(meanKw, room.ratedKw() - meanKw) * room.eer() / room.capacityKjPerK();
        return fastestKPerS * rules.lockoutSeconds()
                > mandate.fleet().deadbandK()[unit] + rules.allowedRiseK() + rules.allowedDropK();
    }

    private static long count(FleetModel fleet, IntPredicate test) {
        return IntStream.range(0, fleet.size()).filter(test).count();
    }
}
