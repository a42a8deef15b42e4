package org.coolflex.market.microgrid.core.dayahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Schedule;

/**
 * Gives every room one whole schedule of its blend. At the final prices they all cost it the same, so only the total
 * power matters: each room takes the schedule that best cancels the error left by those before it.
 */
final class Rounding {
    private final double[] errorKw;
    private final List<Cohort> cohorts = new ArrayList<>();

    private Rounding(int hours) {
        errorKw = new double[hours];
    }

    /** One cohort for each pattern of hours on and off in each group, which draws the mean of the schedules behind it. */
    static List<Cohort> of(List<Mix.Blend> blends, int hours) {
        var rounding = new Rounding(hours);
        blends.forEach(rounding::add);
        return rounding.cohorts;
    }

    private void add(Mix.Blend whole) {
        List<Mix.Blend> patterns = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        whole.schedules().stream().map(Schedule::on).distinct().forEach(on -> {
            int[] alike = IntStream.range(0, whole.weights().length)
                    .filter(i -> whole.schedules().get(i).on() == on)
                    .toArray();
            double share =
                    IntStream.of(alike).mapToDouble(i -> whole.weights()[i]).sum();
            shares.add(share);
            patterns.add(new Mix.Blend(
                    whole.member(),
                    IntStream.of(alike).mapToObj(whole.schedules()::get).toList(),
                    IntStream.of(alike)
                            .mapToDouble(i -> whole.weights()[i] / share)
                            .toArray()));
        });
        List<Schedule> options = patterns.stream().map(Mix.Blend::mean).toList();
        int[] counts = apportion(whole.member().count(), options, shares);
        int firstRoom = 0;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                cohorts.add(new Cohort(whole.member().group(), firstRoom, counts[i], options.get(i)));
                firstRoom += counts[i];
            }
        }
    }

    private int[] apportion(int rooms, List<Schedule> options, List<Double> shares) {
        int[] counts = shares.stream().mapToInt(share -> (int) (share * rooms)).toArray();
        int left = rooms - IntStream.of(counts).sum();
        // What the rooms that are left must draw on average, for the group to draw its blend.
        double[] wantedKw = new double[errorKw.length];
        for (int i = 0; i < counts.length && left > 0; i++) {
            for (int t = 0; t < wantedKw.length; t++) {
                wantedKw[t] += (shares.get(i) * rooms - counts[i])
                        / left
                        * options.get(i).powerKw()[t];
            }
        }
        for (int room = 0; room < left; room++) {
            Arrays.setAll(errorKw, t -> errorKw[t] - wantedKw[t]);
            int best = IntStream.range(0, counts.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> errorWith(options.get(i))))
                    .orElseThrow();
            Arrays.setAll(errorKw, t -> errorKw[t] + options.get(best).powerKw()[t]);
            counts[best]++;
        }
        return counts;
    }

    private double errorWith(Schedule schedule) {
        double squares = 0;
        for (int t = 0; t < errorKw.length; t++) {
            double kw = errorKw[t] + schedule.powerKw()[t];
            squares += kw * kw;
        }
        return squares;
    }
}
