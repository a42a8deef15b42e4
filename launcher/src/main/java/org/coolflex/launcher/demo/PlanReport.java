package org.coolflex.launcher.demo;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Prints an allocation's result for a terminal. */
final class PlanReport {
    private static final int BAR_WIDTH = 12;

    private record Hour(int ofDay, double baselineMw, double plannedMw) {
        double changeMw() {
            return plannedMw - baselineMw;
        }
    }

    private PlanReport() {}

    static void print(JsonNode result) {
        List<Hour> hours = hours(result.path("series"));
        double largestMw = hours.stream()
                .mapToDouble(hour -> Math.abs(hour.changeMw()))
                .max()
                .orElse(0);
        System.out.printf("%n  Hour   Baseline MW  Planned MW  Change%n");
        for (Hour hour : hours) {
            int length = (int) Math.round(BAR_WIDTH * hour.changeMw() / largestMw);
            System.out.printf(
                    "  %02d:00  %11.1f  %10.1f  %+6.1f  %" + BAR_WIDTH + "s|%s%n",
                    hour.ofDay(),
                    hour.baselineMw(),
                    hour.plannedMw(),
                    Math.round(10 * hour.changeMw()) / 10.0,
                    "#".repeat(Math.max(0, -length)),
                    "#".repeat(Math.max(0, length)));
        }
        System.out.printf(
                """

                  Outcome                  %s
                  Value                    %,.0f (%,.0f if each aggregator acted alone)
                  Largest delivery error   %.1f kW, replayed on the physics
                  Buildings out of band    %d
                """,
                (result.path("outcome").asString() + " " + result.path("reason").asString("")).strip(),
                result.path("value").asDouble(),
                result.path("independentValue").asDouble(),
                result.at("/check/maxDeliveryErrorKw").asDouble(),
                result.at("/check/buildingsOutOfBand").asInt());
    }

    private static List<Hour> hours(JsonNode series) {
        JsonNode time = series.path("time");
        Map<Integer, List<Integer>> stepsByHour = IntStream.range(0, time.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        step -> OffsetDateTime.parse(time.path(step).asString()).getHour(),
                        TreeMap::new,
                        Collectors.toList()));
        return stepsByHour.entrySet().stream()
                .map(hour -> new Hour(
                        hour.getKey(),
                        meanMw(series.path("baselineKw"), hour.getValue()),
                        meanMw(series.path("plannedKw"), hour.getValue())))
                .toList();
    }

    private static double meanMw(JsonNode kw, List<Integer> steps) {
        return steps.stream()
                        .mapToDouble(step -> kw.path(step).asDouble())
                        .average()
                        .orElse(0)
                / 1000;
    }
}
