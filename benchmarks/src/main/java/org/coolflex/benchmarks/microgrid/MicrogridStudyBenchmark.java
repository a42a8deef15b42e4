package org.coolflex.benchmarks.microgrid;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Table;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.intake.weather.Weather;
import org.coolflex.market.microgrid.core.example.ExampleSite;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.realtime.Tracking;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.market.microgrid.core.study.Foresight;
import org.coolflex.market.microgrid.core.study.Study;
import org.coolflex.market.microgrid.core.study.StudyOutcome;
import org.coolflex.market.microgrid.core.study.StudyProblem;
import org.coolflex.market.microgrid.core.study.Variant;
import org.coolflex.testing.SharedData;

/**
 * Thirty days of the site of Sun and others on PJM's prices and Philadelphia's typical weather, with generated PV and
 * load. The arguments are a hub, a first day, and any further battery sizes in kWh.
 */
public final class MicrogridStudyBenchmark {
    private static final int DAYS = 30;
    private static final int QUARTERS = DAYS * 24 * Horizon.PER_HOUR;
    private static final double CAPACITY_KWH = 600;

    private MicrogridStudyBenchmark() {}

    public static void main(String[] args) {
        run(args, false);
        run(args, true);
    }

    private static void run(String[] args, boolean perfect) {
        String hub = args.length > 0 ? args[0] : "WESTERN HUB";
        OffsetDateTime start = LocalDate.parse(args.length > 1 ? args[1] : "2025-07-01")
                .atStartOfDay(ZoneId.of("America/New_York"))
                .toOffsetDateTime();
        var study = new StudyProblem(
                ExampleSite.paper(),
                IntStream.range(0, DAYS)
                        .mapToObj(day -> new StudyProblem.Day(24 * day, 24, List.of(ExampleSite.WINDOW)))
                        .toList(),
                conditions(start),
                Tariff.of(
                        prices("pjm-day-ahead.csv", "total_lmp_da", hub, start),
                        ExampleSite.FEE_PER_KWH,
                        ExampleSite.SWITCH_COST),
                prices("pjm-real-time.csv", "total_lmp_rt", hub, start),
                new Foresight(perfect, 0.12, 0.005, 1, 0),
                Tracking.PAPER,
                Stream.of(args)
                        .skip(2)
                        .mapToDouble(kwh -> Double.parseDouble(kwh) / CAPACITY_KWH)
                        .toArray());
        long began = System.nanoTime();
        List<StudyOutcome> outcomes = Study.runAll(study, progress -> {});
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.printf(
                "%s from %s, %s, in %.0f s. The paper saves 20%% with export, and 18%% without.%n",
                hub, start, perfect ? "with perfect foresight" : "without look-ahead", seconds);
        print(Variant.all(study.batteryFactors()), outcomes);
    }

    private static void print(List<Variant> variants, List<StudyOutcome> outcomes) {
        System.out.println(
                "case, export, kWh: day-ahead, regulation, real-time, total, saving, unsteered real-time, self-consumption, curtailment, undelivered kWh, K·h out of band");
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            StudyOutcome outcome = outcomes.get(i);
            System.out.printf(
                    "%-21s %-5s %4.0f: %6.0f %4.0f %6.0f %6.0f %5.1f%% %5.0f %5.1f%% %5.1f%% %4.0f %5.1f%n",
                    variant.flexibility(),
                    variant.export(),
                    variant.batteryFactor() * CAPACITY_KWH,
                    outcome.dayAheadCost(),
                    outcome.regulationRevenue(),
                    outcome.realTimeCost(),
                    outcome.totalCost(),
                    100
                            * (1
                                    - outcome.totalCost()
                                            / outcomes.get(variants.indexOf(variant.withNeither()))
                                                    .totalCost()),
                    outcome.unsteeredRealTimeCost(),
                    100 * outcome.selfConsumption(),
                    100 * outcome.curtailment(),
                    outcome.regulationShortfallKwh(),
                    outcome.discomfortKelvinHours());
        }
    }

    private static Conditions conditions(OffsetDateTime start) {
        var warnings = new Warnings();
        var hours = Weather.read(SharedData.file("philadelphia-tmy3.epw"), TimeSettings.NONE, warnings)
                .steps(start, 60, DAYS * 24, warnings)
                .horizon();
        double[] sun = byHour(hour -> hours.get(hour).irradianceWPerM2());
        return new Conditions(
                Arrays.stream(sun).map(ExampleSite::pvKw).toArray(),
                byHour(hour -> ExampleSite.loadKw(hour % 24 + 0.5)),
                byHour(hour -> hours.get(hour).outdoorC()),
                sun);
    }

    private static double[] prices(String file, String column, String hub, OffsetDateTime start) {
        Column time = Column.required("datetime_beginning_utc");
        Column node = Column.required("pnode_name");
        Column price = Column.required(column);
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern("M/d/yyyy h:mm:ss a", Locale.US).withZone(ZoneOffset.UTC);
        Map<Instant, Double> perKwh = new HashMap<>();
        Table.open(SharedData.file(file), List.of(time, node, price), new Warnings())
                .forEach(row -> {
                    if (row.text(node).equals(hub)) {
                        perKwh.put(format.parse(row.text(time), Instant::from), row.number(price) / 1000);
                    }
                });
        return byHour(hour -> Objects.requireNonNull(
                perKwh.get(start.plusHours(hour).toInstant()), "The files lack this hub or these days"));
    }

    private static double[] byHour(IntToDoubleFunction hourly) {
        return IntStream.range(0, QUARTERS)
                .mapToDouble(quarter -> hourly.applyAsDouble(quarter / Horizon.PER_HOUR))
                .toArray();
    }
}
