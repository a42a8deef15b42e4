package org.coolflex.market.openadr.bridge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.market.event.Signal;
import org.coolflex.market.event.SignalWithdrawn;
import org.coolflex.market.openadr.message.Event;
import org.coolflex.market.openadr.message.Interval;
import org.coolflex.market.openadr.message.IntervalPeriod;
import org.coolflex.market.openadr.message.Name;
import org.coolflex.market.openadr.message.PayloadDescriptor;
import org.coolflex.market.openadr.message.ValuesMap;
import org.coolflex.market.openadr.store.Draft;
import org.coolflex.market.openadr.store.ObjectType;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.openadr.store.VtnObjects;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Shows each dispatched award to its owner as an OpenADR event, under the award's id. */
@Component
class AwardEvents {
    private static final String PRICE = "PRICE";
    private static final String BASELINE = "BASELINE_KW";
    private static final String AWARD = "AWARD_KW";
    private static final BigDecimal SECONDS_PER_HOUR = BigDecimal.valueOf(3600);

    private final VtnObjects objects;
    private final Clock clock;

    AwardEvents(VtnObjects objects, Clock clock) {
        this.objects = objects;
        this.clock = clock;
    }

    @EventListener
    void publish(Signal signal) {
        objects.save(
                ObjectType.EVENT,
                signal.awardId().toString(),
                Draft.of(event(signal), clock.instant(), signal.organisation(), signal.resourceId()));
    }

    /** OpenADR's events have no status: a VEN drops one that it no longer finds. */
    @EventListener
    void cancel(SignalWithdrawn withdrawal) {
        objects.delete(withdrawal.awardId().toString());
    }

    private static Event event(Signal signal) {
        String name = signal.resourceName();
        Signal.Step first = signal.steps().get(0);
        return new Event(
                VtnObject.PLATFORM_PROGRAM,
                signal.eventName(),
                Duration.between(signal.start(), signal.end()).toString(),
                null,
                List.of(
                        name.length() <= Name.LONGEST
                                ? name
                                : signal.resourceId().toString()),
                Stream.of(Metered.values()).map(Metered::request).toList(),
                List.of(
                        PayloadDescriptor.of(Event.SETPOINT, "KW"),
                        PayloadDescriptor.of(PRICE, "KWH"),
                        PayloadDescriptor.of(BASELINE, "KW"),
                        PayloadDescriptor.of(AWARD, "KW")),
                IntervalPeriod.between(first.start(), first.end()),
                IntStream.range(0, signal.steps().size())
                        .mapToObj(id -> interval(signal, id))
                        .toList());
    }

    private static Interval interval(Signal signal, int id) {
        Signal.Step step = signal.steps().get(id);
        return new Interval(
                id,
                IntervalPeriod.between(step.start(), step.end()),
                List.of(
                        ValuesMap.of(Event.SETPOINT, step.setpointKw()),
                        ValuesMap.of(PRICE, pricePerKwh(signal)),
                        ValuesMap.of(BASELINE, step.baselineKw()),
                        ValuesMap.of(AWARD, signal.kw())));
    }

    /** OpenADR prices energy. A kW that is held through the window is as many kWh as the window has hours. */
    private static BigDecimal pricePerKwh(Signal signal) {
        long seconds = Duration.between(signal.start(), signal.end()).toSeconds();
        return signal.pricePerKw()
                .multiply(SECONDS_PER_HOUR)
                .divide(BigDecimal.valueOf(seconds), MathContext.DECIMAL64);
    }
}
