package org.coolflex.market.event.errand;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.series.Intervals;
import org.coolflex.market.auction.AuctionRequest;
import org.coolflex.market.event.EventRequest;
import org.coolflex.market.event.MeterForecast;
import org.coolflex.market.event.Sales;
import org.coolflex.market.resource.Readings;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.market.settlement.BaselineQuestion;
import org.coolflex.market.settlement.BaselineSettings;
import org.coolflex.market.settlement.BuildingHistory;
import org.coolflex.platform.profile.Span;
import org.springframework.stereotype.Component;

/** Turns a resource's readings into a series, and has the evaluation service make baselines from that. */
@Component
public class Metering {
    public static final String SERIES = "meter";
    public static final String BASELINE = "baseline";
    private static final String SERVICE = "evaluation";

    /** A baseline looks 45 days back, and on the first of them some hours further. */
    private static final int DAYS_BEFORE = 47;

    private static final int ADJUSTING_HOURS = 4;
    private final Readings readings;
    private final BuildingHistory history;
    private final Sales sales;

    Metering(Readings readings, BuildingHistory history, Sales sales) {
        this.readings = readings;
        this.history = history;
        this.sales = sales;
    }

    /** What the meter would show in the window. It fails for a meter that no delivery could be measured by. */
    public MeterForecast forecast(Errand errand) {
        EventRequest terms = errand.event().terms();
        UUID series = upload(errand, "history", "History", () -> recorded(errand, terms.start()));
        return errand.ask(
                SERVICE, "/baseline-forecasts", question(errand, series, terms.baseline()), MeterForecast.class);
    }

    /** The first stretch without readings in the hours that a measurement needs. */
    public Optional<Span> missing(Errand errand) {
        EventRequest terms = errand.event().terms();
        long from = terms.start()
                .minusHours(settings(errand).adjusts() ? ADJUSTING_HOURS : 0)
                .toEpochSecond();
        long to = terms.end().toEpochSecond();
        return readings.between(errand.participant().resourceId(), from, to).gaps(from, to).stream()
                .findFirst()
                .map(gap -> new Span(time(errand, gap.start()), time(errand, gap.end())));
    }

    /** The delivery that the readings show. A site is held to the very baseline that its setpoints stood on. */
    public BigDecimal measure(Errand errand) {
        EventRequest terms = errand.event().terms();
        Intervals kw = recorded(errand, terms.end());
        UUID series = upload(errand, SERIES, "Meter", () -> kw);
        if (isSite(errand)) {
            double meanKw = kw.mean(terms.start().toEpochSecond(), terms.end().toEpochSecond());
            return Objects.requireNonNull(errand.participant().forecast()).deliveredKw(terms, meanKw);
        }
        return deliveredKw(errand, () -> question(errand, series, settings(errand)));
    }

    /** The delivery that a simulated meter shows. Its days are all alike, so its clocks never change. */
    public BigDecimal rehearse(Errand errand, Supplier<Plan> plan) {
        EventRequest terms = errand.event().terms();
        UUID series = upload(
                errand, SERIES, "Simulated meter", () -> SimulatedMeter.of(terms.window(), plan.get(), DAYS_BEFORE));
        return deliveredKw(
                errand,
                () -> BaselineQuestion.of(
                        series, terms.auction(), terms.start().getOffset(), settings(errand), List.of()));
    }

    private static BigDecimal deliveredKw(Errand errand, Supplier<Object> question) {
        return errand.job(BASELINE, SERVICE, "/baselines", question, BaselineQuestion.Answer.class)
                .roundedKw();
    }

    /**
     * A site is given absolute setpoints beforehand, so moving its baseline afterwards would punish it for obeying. And
     * hours that another event has bent say nothing of the day.
     */
    private BaselineSettings settings(Errand errand) {
        BaselineSettings asked = errand.event().terms().baseline();
        return isSite(errand) || sales.wasBusyBefore(errand.event(), errand.participant(), ADJUSTING_HOURS)
                ? asked.unadjusted()
                : asked;
    }

    private static boolean isSite(Errand errand) {
        return errand.participant().terms().kind() == ResourceRequest.Kind.SITE;
    }

    private BaselineQuestion question(Errand errand, UUID series, BaselineSettings settings) {
        AuctionRequest auction = errand.event().terms().auction();
        ResourceRequest resource = errand.participant().terms();
        ZoneId zone = resource.meter().timeZone();
        Set<LocalDate> days = history.eventDays(auction, errand.participant().organisation(), resource.name(), zone);
        return BaselineQuestion.of(series, auction, zone, settings, days);
    }

    private Intervals recorded(Errand errand, OffsetDateTime until) {
        OffsetDateTime from = errand.event().terms().start().minusDays(DAYS_BEFORE);
        Intervals kw = readings.between(errand.participant().resourceId(), from.toEpochSecond(), until.toEpochSecond());
        if (kw.size() == 0) {
            throw new InvalidInputException(
                    "Its meter has no readings from the weeks before the window, so it has no baseline; add them to the resource's readings");
        }
        return kw;
    }

    private static UUID upload(Errand errand, String link, String label, Supplier<Intervals> kw) {
        ResourceRequest resource = errand.participant().terms();
        return errand.create(
                link,
                SERVICE,
                () -> table(kw.get()),
                "/series?unit=kW&column=kw&timeColumn=start&timeZone={zone}&name={name}",
                resource.meter().timeZone(),
                label + " for the event " + errand.event().getId());
    }

    private static byte[] table(Intervals kw) {
        return IntStream.range(0, kw.size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%s,%s,%.6f",
                        Instant.ofEpochSecond(kw.start(i)),
                        Instant.ofEpochSecond(kw.end(i)),
                        kw.value(i)))
                .collect(Collectors.joining("\n", "start,end,kw\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static OffsetDateTime time(Errand errand, long epochSecond) {
        return OffsetDateTime.ofInstant(
                Instant.ofEpochSecond(epochSecond),
                errand.participant().terms().meter().timeZone());
    }
}
