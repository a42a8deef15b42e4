package org.coolflex.market.event.stage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.MeterForecast;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Participant.Status;
import org.coolflex.market.event.ParticipantRepository;
import org.coolflex.market.event.Progress;
import org.coolflex.market.event.Sales;
import org.coolflex.market.event.Stage;
import org.coolflex.market.event.Words;
import org.coolflex.market.event.errand.Errand;
import org.coolflex.market.event.errand.Metering;
import org.coolflex.market.event.errand.Steerings;
import org.coolflex.market.money.core.Decimals;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.physics.Direction;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Finds what each resource can firmly give, and ends by bidding that for the owners who have asked. */
@Component
class Evaluating implements StageWork {
    private final ParticipantRepository participants;
    private final Errands errands;
    private final Steerings steerings;
    private final Metering metering;
    private final Sales sales;
    private final AutomaticBids bids;
    private final Progress progress;
    private final Clock clock;

    Evaluating(
            ParticipantRepository participants,
            Errands errands,
            Steerings steerings,
            Metering metering,
            Sales sales,
            AutomaticBids bids,
            Progress progress,
            Clock clock) {
        this.participants = participants;
        this.errands = errands;
        this.steerings = steerings;
        this.metering = metering;
        this.sales = sales;
        this.bids = bids;
        this.progress = progress;
        this.clock = clock;
    }

    @Override
    public Stage stage() {
        return Stage.EVALUATING;
    }

    @Override
    public void work(Event event) {
        if (!errands.complete(event, participants.in(event, Status.EVALUATING), this::evaluate, Evaluating::failed)) {
            if (!event.isPastEvaluating(clock.instant())) {
                return;
            }
            participants
                    .in(event, Status.EVALUATING)
                    .forEach(straggler -> progress.change(
                            event, straggler, failed("Its evaluation took too long for the others to wait")));
        }
        progress.advance(event, () -> {
            List<Participant> ready = participants.in(event, Status.EVALUATED);
            bids.place(event, ready);
            return Words.count(ready.size(), "resource") + " can be bid; the automatic bids are in";
        });
    }

    private Progress.Change evaluate(Errand errand) {
        Optional<String> sold = sales.obstacle(errand.event(), errand.participant());
        if (sold.isPresent()) {
            return unavailable(sold.get());
        }
        double firmKw = steerings.of(errand).firmKw(errand);
        if (floor(firmKw).signum() <= 0) {
            return unavailable(
                    "It has no capacity to " + Json.name(errand.event().terms().direction()) + " through this window");
        }
        try {
            return withinMeter(errand, firmKw, metering.forecast(errand));
        } catch (InvalidInputException | ResponseStatusException fault) {
            Problem problem = Problem.of(fault);
            // A model can stand in for the meter in a rehearsal; a site has none.
            if (problem.status() != HttpStatus.BAD_REQUEST.value()
                    || !errand.event().terms().rehearsal()
                    || errand.participant().terms().kind() == ResourceRequest.Kind.SITE) {
                throw fault;
            }
            return evaluated(floor(firmKw), null, "A real event would leave it out: " + problem.detail());
        }
    }

    /** No setpoint may be negative, so nothing sheds more than its meter usually shows. */
    private static Progress.Change withinMeter(Errand errand, double firmKw, MeterForecast forecast) {
        double leastKw = Arrays.stream(forecast.baselineKw()).min().orElseThrow();
        if (errand.event().terms().direction() == Direction.INCREASE) {
            return leastKw < 0 && errand.participant().terms().kind() == ResourceRequest.Kind.SITE
                    ? unavailable("Its meter's baseline shows export in the window, and no setpoint can be negative")
                    : evaluated(floor(firmKw), forecast, null);
        }
        BigDecimal kw = floor(Math.min(firmKw, leastKw));
        return kw.signum() > 0
                ? evaluated(kw, forecast, null)
                : unavailable("Its meter's baseline shows nothing to shed in part of the window");
    }

    /** Down to a tenth of a kW, but not for the sake of a floating-point crumb. */
    private static BigDecimal floor(double kw) {
        return Decimals.plain(
                BigDecimal.valueOf(kw).setScale(6, RoundingMode.HALF_UP).setScale(1, RoundingMode.FLOOR));
    }

    private static Progress.Change evaluated(
            BigDecimal kw, @Nullable MeterForecast forecast, @Nullable String warning) {
        return participant -> {
            participant.evaluate(kw, forecast);
            participant.become(Status.EVALUATED, warning);
            return "firm capacity " + Words.kw(kw);
        };
    }

    private static Progress.Change unavailable(String reason) {
        return Progress.Change.to(Status.UNAVAILABLE, "unavailable", reason);
    }

    private static Progress.Change failed(String reason) {
        return Progress.Change.to(Status.EVALUATION_FAILED, "not evaluated", reason);
    }
}
