package org.coolflex.benchmarks.coordination;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.coolflex.market.coordination.core.Agreement;
import org.coolflex.market.coordination.core.Negotiation;
import org.coolflex.market.coordination.core.Offer;
import org.coolflex.market.coordination.core.SiteProblem;
import org.coolflex.market.microgrid.core.site.Battery;

/** Times a whole coordination of hosted aggregators on a generated site, by their number and the horizon. */
public final class CoordinationBenchmark {
    private static final int MOST_ROUNDS = 500;

    private CoordinationBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("Baseline: 37 rounds for one aggregator (Ding and others). Target: at most 20 for a day.");
        run(24, 10);
        for (int[] size : new int[][] {{24, 1}, {24, 10}, {24, 100}, {24, 1000}, {168, 1000}}) {
            System.out.println(run(size[0], size[1]));
        }
    }

    private static String run(int hours, int aggregators) {
        var random = new Random(1);
        var site = new SiteProblem(
                daily(hours, 3000, 1100, random),
                daily(hours, 200, 200, random),
                3500,
                new Battery(200, 200, 0.96, 40, 500, 150),
                daily(hours, 0.7, 0.4, random),
                0.1,
                2.5);
        Map<String, Offer> offers = new LinkedHashMap<>();
        for (int i = 0; i < aggregators; i++) {
            offers.put("a" + i, new Offer(daily(hours, 300.0 / aggregators, 200.0 / aggregators, random), 0.6));
        }
        long start = System.nanoTime();
        Negotiation ended =
                Negotiation.open(site, List.copyOf(offers.keySet())).conclude(site, offers, MOST_ROUNDS, share -> {});
        double cost = Agreement.of(site, offers, ended.parties()).cost();
        return String.format(
                Locale.ROOT,
                "%3d hours, %4d aggregators: %3d rounds, converged %b, %5.0f ms; cost %.0f, alone %.0f",
                hours,
                aggregators,
                ended.residuals().size(),
                ended.converged(),
                (System.nanoTime() - start) / 1e6,
                cost,
                Agreement.none(site).cost());
    }

    /** A wave that peaks at 15:00, with 5% of noise. */
    private static double[] daily(int hours, double mean, double swing, Random random) {
        return IntStream.range(0, hours)
                .mapToDouble(t -> (mean + swing * Math.cos(Math.PI * (t - 15) / 12)) * random.nextDouble(0.95, 1.05))
                .toArray();
    }
}
