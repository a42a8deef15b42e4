package org.coolflex.evaluation.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coolflex.evaluation.capacity.core.Capacity;
import org.coolflex.evaluation.capacity.core.CapacityEvaluator;
import org.coolflex.evaluation.capacity.core.Estimation;
import org.coolflex.evaluation.capacity.core.Regulation;
import org.coolflex.evaluation.fleet.FleetView;
import org.coolflex.evaluation.fleet.Fleets;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.Survey;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.Direction;
import org.coolflex.platform.job.JobContext;
import org.coolflex.platform.job.JobKind;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Evaluates a stored fleet's capacity. */
@Component
class EvaluationJob implements JobKind<EvaluationRequest, EvaluationResult> {
    private static final double NOTABLE_DIFFERENCE_K = 2;

    private final Fleets fleets;
    private final UnitDetails details;

    EvaluationJob(Fleets fleets, UnitDetails details) {
        this.fleets = fleets;
        this.details = details;
    }

    @Override
    public String name() {
        return "evaluation";
    }

    @Override
    public void check(EvaluationRequest request, Caller caller) {
        fleetFor(request, caller);
    }

    @Override
    public EvaluationResult run(EvaluationRequest request, JobContext job) {
        FleetView view = fleetFor(request, job.caller());
        return fleets.withMemory(view, job, () -> evaluate(request, view, job));
    }

    private EvaluationResult evaluate(EvaluationRequest request, FleetView view, JobContext job) {
        Fleet fleet = fleets.units(view);
        Regulation regulation = request.regulation(view);
        Estimation estimation = new Estimation(request.method(), request.components(), request.seed());
        Capacity capacity =
                CapacityEvaluator.evaluate(fleet, regulation, estimation, job.stage("Estimating units", 0.2, 0.9));
        if (job.caller().organisation().equals(view.organisation())) {
            details.put(job.id(), fleet, capacity);
        }
        List<String> warnings = new ArrayList<>(capacity.warnings());
        Survey.impliedOutdoorC(fleet).stream()
                .filter(impliedC -> Math.abs(impliedC - regulation.telemetryOutdoorC()) > NOTABLE_DIFFERENCE_K)
                .forEach(impliedC -> warnings.add(String.format(
                        Locale.ROOT,
                        "The telemetry counts as taken at %.1f °C outdoors, but the surveyed units' power fits %.0f °C;"
                                + " give the true outdoorC with the upload, and check gain_kw and solar_m2",
                        regulation.telemetryOutdoorC(),
                        impliedC)));
        return EvaluationResult.of(view, capacity, warnings);
    }

    private FleetView fleetFor(EvaluationRequest request, Caller caller) {
        FleetView view = fleets.usable(request.fleetId(), request.fleetVersion(), caller);
        if (request.direction() == Direction.INCREASE && view.unratedUnits() > 0) {
            throw new InvalidInputException("direction: an increase ends at each unit's rated power, which "
                    + view.unratedUnits() + " units lack; upload the fleet with rated_kw");
        }
        Integer components = request.components();
        if (components != null && view.surveyedUnits() < Math.min(view.units(), 2 * components)) {
            throw new InvalidInputException("components: the survey of %d units is too small for %d; give at most %d"
                    .formatted(view.surveyedUnits(), components, view.surveyedUnits() / 2));
        }
        return view;
    }
}
