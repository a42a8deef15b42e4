package org.coolflex.evaluation.capacity;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.coolflex.evaluation.capacity.core.Capacity;
import org.coolflex.evaluation.capacity.core.SurveyMixture;
import org.coolflex.evaluation.fleet.FleetView;
import org.jspecify.annotations.Nullable;

/** What a fleet can give, and how sure that is. */
record EvaluationResult(
        double capacityKw,

        @Schema(description = "The lower end of the 95% interval: the capacity that can be promised")
        double lowKw,

        double highKw,

        @Schema(description = "The mixture's size; 0 if no unit had to be estimated")
        int components,

        @Schema(description = "The mixture's Bayesian information criterion; lower is better") @Nullable Double bic,

        @Schema(description = "Capacity against duration") List<Capacity.Point> curve,
        int fleetVersion,
        String fleetOrganisation,
        int units,
        int surveyedUnits,
        List<String> warnings,

        @Schema(description = "Shown only to the organisation that owns the fleet") @Nullable SurveyMixture mixture) {

    /** The result as it is stored and as an operator may read it: without the mixture. */
    static EvaluationResult of(FleetView fleet, Capacity capacity, List<String> warnings) {
        SurveyMixture mixture = capacity.mixture();
        return new EvaluationResult(
                capacity.requested().capacityKw(),
                capacity.requested().lowKw(),
                capacity.requested().highKw(),
                mixture == null ? 0 : mixture.components().size(),
                mixture == null ? null : mixture.bic(),
                capacity.curve(),
                fleet.version(),
                fleet.organisation(),
                fleet.units(),
                fleet.surveyedUnits(),
                warnings,
                null);
    }
}
