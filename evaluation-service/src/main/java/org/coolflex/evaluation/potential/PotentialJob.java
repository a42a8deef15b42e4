package org.coolflex.evaluation.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coolflex.evaluation.fleet.FleetView;
import org.coolflex.evaluation.fleet.Fleets;
import org.coolflex.evaluation.potential.core.PowerRange;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.profile.Profiles;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

@Component
class PotentialJob implements JobKind<PotentialRequest, PotentialResult> {
    private final Fleets fleets;
    private final Profiles profiles;

    PotentialJob(Fleets fleets, Profiles profiles) {
        this.fleets = fleets;
        this.profiles = profiles;
    }

    @Override
    public String name() {
        return "potential";
    }

    @Override
    public void check(PotentialRequest request, Caller caller) {
        fleets.usable(request.fleetId(), request.fleetVersion(), caller);
        Outlook.of(request, profiles, caller);
    }

    @Override
    public PotentialResult run(PotentialRequest request, JobContext job) {
        FleetView view = fleets.usable(request.fleetId(), request.fleetVersion(), job.caller());
        Outlook outlook = Outlook.of(request, profiles, job.caller());
        return fleets.withMemory(view, job, () -> sum(view, outlook, job));
    }

    private PotentialResult sum(FleetView view, Outlook outlook, JobContext job) {
        FleetModel fleet = fleets.model(view, null);
        List<PowerRange> ranges = PowerRange.of(fleet, outlook.hours(), job.stage("Summing the hours", 0.3, 1));
        return new PotentialResult(
                PotentialResult.Hours.of(outlook, ranges),
                outlook.rangeK(),
                outlook.response(),
                fleet.version(),
                fleet.size(),
                fleet.filledInUnits(),
                warnings(fleet, outlook));
    }

    private static List<String> warnings(FleetModel fleet, Outlook outlook) {
        List<String> warnings = new ArrayList<>();
        double shiftK = outlook.widestShiftK();
        long strained = Arrays.stream(fleet.toleranceK())
                .filter(toleranceK -> toleranceK < shiftK)
                .count();
        if (strained > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Setpoints move by up to %.2f K, beyond the tolerance_k of %,d units; narrow comfort to stay within it",
                    shiftK,
                    strained));
        }
        if (outlook.hours().stream().anyMatch(hour -> hour.irradianceWPerM2() > 0)
                && Arrays.stream(fleet.solarM2()).allMatch(areaM2 -> areaM2 == 0)) {
            warnings.add("irradianceWPerM2 has no effect, because no unit of the fleet has a solar_m2");
        }
        return warnings;
    }
}
