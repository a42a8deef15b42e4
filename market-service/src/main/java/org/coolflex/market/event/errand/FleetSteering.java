package org.coolflex.market.event.errand;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.market.event.Engagement;
import org.coolflex.market.event.EventRequest;
import org.coolflex.market.event.EventWeather;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Words;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.physics.Direction;
import org.coolflex.physics.district.Conditions;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.profile.Profile;
import org.coolflex.platform.profile.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's capacity is the lower end of its evaluation, cut until a simulated controller delivers it: the evaluation
 * knows nothing of lockouts. Its award becomes a live controller.
 */
final class FleetSteering implements Steering {
    private static final String SERVICE = "allocation";
    private static final String REPLAY = "controlRun";
    private static final String CONTROLLER = "controller";
    private static final int MOST_TRIALS = 8;

    /** The next trial orders this share of what the last one delivered. */
    private static final double CAUTION = 0.9;

    private final EventWeather weather;

    private record Question(
            UUID fleetId,
            double outdoorC,
            double irradianceWPerM2,
            long durationMinutes,
            Direction direction,
            double allowedRiseK,
            double allowedDropK) {}

    private record Evaluation(double lowKw) {}

    private record Control(
            UUID fleetId,
            Profile outdoorC,
            Profile irradianceWPerM2,
            OffsetDateTime start,
            int minutes,
            Order order,
            double allowedRiseK,
            double allowedDropK) {}

    private record Order(OffsetDateTime start, OffsetDateTime end, Direction direction, double kw) {}

    private record Run(@Nullable String reason, double orderedKwh, double shortfallKwh, Series series, Check check) {}

    private record Series(List<OffsetDateTime> time, double[] baselineKw, double[] powerKw) {}

    private record Check(int unitsOutOfBand) {}

    FleetSteering(EventWeather weather) {
        this.weather = weather;
    }

    @Override
    public double firmKw(Errand errand) {
        double kw = errand.job("evaluation", "evaluation", "/evaluations", () -> question(errand), Evaluation.class)
                .lowKw();
        for (int trial = 1; trial <= MOST_TRIALS && kw > 0; trial++) {
            Run run = run(errand, "trial" + trial, kw);
            if (run.reason() == null) {
                return kw;
            }
            kw *= CAUTION * (1 - run.shortfallKwh() / run.orderedKwh());
        }
        return 0;
    }

    @Override
    public Plan plan(Errand errand, BigDecimal kw) {
        Run run = run(errand, REPLAY, kw.doubleValue());
        TimeGrid window = errand.event().terms().window();
        Series series = run.series();
        return new Plan(
                Plan.inWindow(window, series.time(), series.baselineKw()),
                Plan.inWindow(window, series.time(), series.powerKw()),
                run.reason());
    }

    @Override
    public void start(Errand errand, BigDecimal kw) {
        errand.create(
                CONTROLLER,
                SERVICE,
                () -> control(errand, kw.doubleValue(), Engagement.FLEET.hoursAfter()),
                "/controllers");
    }

    /** A crash may have left a controller that has no link; asking for it again finds it. */
    @Override
    public void stop(Errand errand, BigDecimal kw) {
        if (errand.hasMade(REPLAY) && errand.participant().status() == Participant.Status.AWARDED) {
            start(errand, kw);
        }
        errand.delete(CONTROLLER, SERVICE);
    }

    private Run run(Errand errand, String name, double kw) {
        Run run = errand.job(name, SERVICE, "/control-runs", () -> control(errand, kw, 0), Run.class);
        if (run.check().unitsOutOfBand() > 0) {
            throw Problems.conflict("In a simulation, %s left the comfort band; read the warnings of its link %s"
                    .formatted(Words.count(run.check().unitsOutOfBand(), "unit"), name));
        }
        return run;
    }

    private Question question(Errand errand) {
        EventRequest terms = errand.event().terms();
        ResourceRequest.Fleet fleet = fleet(errand);
        List<Conditions> window = weather.read(errand.caller(), terms, terms.wholeHours())
                .subList(0, terms.window().count());
        return new Question(
                fleet.fleetId(),
                window.stream().mapToDouble(Conditions::outdoorC).average().orElseThrow(),
                window.stream()
                        .mapToDouble(Conditions::irradianceWPerM2)
                        .average()
                        .orElseThrow(),
                Duration.between(terms.start(), terms.end()).toMinutes(),
                terms.direction(),
                fleet.allowedRiseK(),
                fleet.allowedDropK());
    }

    private Control control(Errand errand, double kw, int hoursAfter) {
        EventRequest terms = errand.event().terms();
        ResourceRequest.Fleet fleet = fleet(errand);
        Duration horizon = Duration.between(terms.start(), terms.end()).plusHours(hoursAfter);
        List<Conditions> steps = weather.read(errand.caller(), terms, terms.wholeHours() + hoursAfter)
                .subList(0, (int) horizon.dividedBy(EventRequest.STEP));
        return new Control(
                fleet.fleetId(),
                Profile.ofValues(
                        steps.stream().mapToDouble(Conditions::outdoorC).toArray()),
                Profile.ofValues(
                        steps.stream().mapToDouble(Conditions::irradianceWPerM2).toArray()),
                terms.start(),
                (int) horizon.toMinutes(),
                new Order(terms.start(), terms.end(), terms.direction(), kw),
                fleet.allowedRiseK(),
                fleet.allowedDropK());
    }

    private static ResourceRequest.Fleet fleet(Errand errand) {
        return Objects.requireNonNull(errand.participant().terms().fleet());
    }
}
