package org.coolflex.market.coordination.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.coolflex.market.microgrid.core.site.Battery;

/** Generated summer days. */
final class GeneratedSites {
    private static final int HOURS = 24;

    /** A site with the aggregators that serve it. */
    record Case(SiteProblem site, Map<String, Offer> offers) {}

    private GeneratedSites() {}

    /** The parameters of Ding and others. They publish no table of their profiles, so the seed draws those. */
    static Case paper(int seed, int aggregators) {
        var random = new Random(seed * 7919L);
        var site = new SiteProblem(
                load(random, 4200),
                pv(random, 600),
                3500,
                new Battery(200, 200, 0.96, 40, 500, 150),
                Hourly.of(HOURS, GeneratedSites::timeOfUsePrice),
                0.1,
                2.5);
        Map<String, Offer> offers = new LinkedHashMap<>();
        for (int i = 0; i < aggregators; i++) {
            offers.put("a" + i, new Offer(potential(random, 500.0 / aggregators), 0.6));
        }
        return new Case(site, offers);
    }

    /** 100 kW to 30 MW, with 1 to 10 aggregators; some have no battery, no import limit or negative prices at noon. */
    static Case varied(int seed) {
        var random = new Random(seed * 7919L);
        double peakKw = 100 * Math.pow(300, random.nextDouble());
        double batteryKw = peakKw * random.nextDouble(0.02, 0.2);
        double capacityKwh = batteryKw * random.nextDouble(1, 4);
        var battery = new Battery(
                batteryKw,
                batteryKw,
                random.nextDouble(0.85, 1),
                0.1 * capacityKwh,
                capacityKwh,
                random.nextDouble(0.1, 1) * capacityKwh);
        var site = new SiteProblem(
                load(random, peakKw),
                pv(random, peakKw * random.nextDouble(1.2)),
                seed % 7 == 0 ? Double.POSITIVE_INFINITY : peakKw * random.nextDouble(0.6, 1),
                seed % 9 == 0 ? Battery.NONE : battery,
                Hourly.of(
                        HOURS,
                        t -> seed % 6 == 0 && t > 10 && t < 15
                                ? -random.nextDouble(0.3)
                                : timeOfUsePrice(t) * random.nextDouble(0.7, 1.3)),
                random.nextDouble(0.15),
                random.nextDouble(1.5, 10));
        int aggregators = 1 + seed % 10;
        Map<String, Offer> offers = new LinkedHashMap<>();
        for (int i = 0; i < aggregators; i++) {
            offers.put(
                    "a" + i,
                    new Offer(
                            potential(random, peakKw * random.nextDouble(0.05, 0.5) / aggregators),
                            random.nextDouble(0.2, 1.5)));
        }
        return new Case(site, offers);
    }

    private static double timeOfUsePrice(int hour) {
        if (hour < 7 || hour == 23) {
            return 0.35;
        }
        return (hour >= 10 && hour < 15) || (hour >= 18 && hour < 21) ? 1.1 : 0.7;
    }

    private static double[] load(Random random, double peakKw) {
        return Hourly.of(HOURS, t -> peakKw * (0.45 + 0.55 * bell(t, 17, 5)) * random.nextDouble(0.95, 1.05));
    }

    private static double[] pv(Random random, double peakKw) {
        return Hourly.of(
                HOURS, t -> peakKw * Math.max(0, Math.sin(Math.PI * (t - 6) / 13)) * random.nextDouble(0.8, 1));
    }

    private static double[] potential(Random random, double peakKw) {
        return Hourly.of(HOURS, t -> peakKw * (0.2 + 0.8 * bell(t, 15, 4)) * random.nextDouble(0.7, 1.3));
    }

    private static double bell(int hour, double centre, double width) {
        return Math.exp(-Math.pow((hour - centre) / width, 2) / 2);
    }
}
