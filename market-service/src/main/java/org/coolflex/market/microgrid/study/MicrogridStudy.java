package org.coolflex.market.microgrid.study;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.coolflex.market.microgrid.core.study.StudyOutcome;
import org.coolflex.market.microgrid.core.study.Variant;
import org.coolflex.market.microgrid.plan.MicrogridSeries;
import org.coolflex.market.microgrid.site.Sites;
import org.jspecify.annotations.Nullable;

/** What each way of running a site came to. */
record MicrogridStudy(
        @Schema(description = "Whether decisions saw the future, which overstates what a real site can save")
        boolean perfectForesight,

        @Schema(description = "The four cases with export, then without")
        List<Case> cases,

        @Schema(description = "The two cases that have a battery, at each further size")
        List<Case> batterySizes,

        Sites.@Nullable FleetRead fleet) {

    /** One way of running the site. */
    record Case(
            Variant.Flexibility flexibility,
            boolean export,
            double batteryCapacityKwh,

            @Schema(description = "The total cost with neither battery nor buildings, less this case's")
            double saving,

            StudyOutcome outcome) {}

    static MicrogridStudy of(
            MicrogridStudyRequest request, List<StudyOutcome> outcomes, Sites.@Nullable FleetRead fleet) {
        List<Variant> variants = Variant.all(request.batteryFactors());
        List<Case> all = new ArrayList<>();
        for (Variant variant : variants) {
            StudyOutcome outcome = outcomes.get(all.size());
            StudyOutcome neither = outcomes.get(variants.indexOf(variant.withNeither()));
            all.add(new Case(
                    variant.flexibility(),
                    variant.export(),
                    MicrogridSeries.tidy(variant.batteryFactor() * request.capacityKwh()),
                    neither.totalCost() - outcome.totalCost(),
                    outcome));
        }
        int cases = Variant.all().size();
        return new MicrogridStudy(
                request.perfectForesight(), all.subList(0, cases), all.subList(cases, all.size()), fleet);
    }
}
