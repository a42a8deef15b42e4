package org.coolflex.market.event;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.market.money.core.Decimals;
import org.coolflex.platform.profile.TimeGrid;

/** What a meter was expected to show in each step of the window, when its resource was evaluated. */
public record MeterForecast(double[] baselineKw) {
    private static final double WATTS_PER_KW = 1000;

    /** The consumption that delivers {@code kw} in each step, to the watt. */
    public List<Signal.Step> setpoints(EventRequest terms, BigDecimal kw) {
        TimeGrid window = terms.window();
        double changeKw = terms.direction().sign() * kw.doubleValue();
        return IntStream.range(0, window.count())
                .mapToObj(step -> new Signal.Step(
                        window.time(step),
                        window.time(step + 1),
                        rounded(baselineKw[step]),
                        rounded(Math.max(0, baselineKw[step] + changeKw))))
                .toList();
    }

    /** How far the window's mean power is from the baselines of the {@link #setpoints}, in the event's direction. */
    public BigDecimal deliveredKw(EventRequest terms, double meanKw) {
        double expectedKw =
                Arrays.stream(baselineKw).map(MeterForecast::rounded).average().orElseThrow();
        return Decimals.plain(BigDecimal.valueOf(rounded(terms.direction().sign() * (meanKw - expectedKw))));
    }

    private static double rounded(double kw) {
        return Math.round(kw * WATTS_PER_KW) / WATTS_PER_KW;
    }
}
