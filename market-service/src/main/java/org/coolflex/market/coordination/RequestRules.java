package org.coolflex.market.coordination;

import java.util.HashSet;
import java.util.Set;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.microgrid.site.MicrogridSite;

/** Refuses what a coordination does not model, and parts of a request that do not fit together. */
final class RequestRules {
    private RequestRules() {}

    static void check(CoordinationRequest request) {
        checkSite(request.site());
        Set<String> names = new HashSet<>();
        for (int i = 0; i < request.aggregators().size(); i++) {
            String name = request.aggregators().get(i).name();
            if (!names.add(name)) {
                throw new InvalidInputException(
                        "aggregators[%d].name: \"%s\" is used twice; give each aggregator its own name"
                                .formatted(i, name));
            }
        }
        boolean anyHosted = request.aggregators().stream().anyMatch(aggregator -> aggregator.organisation() == null);
        if (!anyHosted && !request.sweepCompensationPerKwh().isEmpty()) {
            throw new InvalidInputException(
                    "sweepCompensationPerKwh: only a hosted aggregator's compensation can be varied, and there is none; add one, or remove the sweep");
        }
    }

    private static void checkSite(MicrogridSite site) {
        refuseCooling("rooms", site.rooms() != null && !site.rooms().isEmpty());
        refuseCooling("fleetId", site.fleetId() != null);
        refuseCooling("occupancy", site.occupancy() != null);
        refuseCooling("outdoorC", site.outdoorC() != null);
        refuseCooling("irradianceWPerM2", site.irradianceWPerM2() != null);
        if (site.exportLimitKw() != null && site.exportLimitKw() != 0) {
            throw new InvalidInputException(
                    "site.exportLimitKw: a coordinated site exports nothing, so %s cannot apply; give 0 or remove it"
                            .formatted(site.exportLimitKw()));
        }
        var battery = site.battery();
        if (battery != null && (battery.initialSoc() < battery.minSoc() || battery.initialSoc() > battery.maxSoc())) {
            throw new InvalidInputException(
                    "site.battery.initialSoc: the battery ends where it began, so %s must lie between minSoc and maxSoc; widen that range"
                            .formatted(battery.initialSoc()));
        }
    }

    private static void refuseCooling(String field, boolean given) {
        if (given) {
            throw new InvalidInputException(
                    "site.%s: a coordination models no rooms; remove it, count cooling in loadKw, and give its flexibility as an aggregator"
                            .formatted(field));
        }
    }
}
