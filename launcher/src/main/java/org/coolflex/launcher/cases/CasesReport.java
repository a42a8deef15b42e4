package org.coolflex.launcher.cases;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coolflex.launcher.api.DuckCurve;
import tools.jackson.databind.JsonNode;

/** Prints the cases in pairs, beside what the paper reports for Macau. */
final class CasesReport {

    private CasesReport() {}

    static void print(Study.Cases cases) {
        System.out.printf(
                "%n%,d buildings in %d blocks. Order: %s%n",
                cases.district().path("buildingCount").asInt(),
                cases.district().path("blocks").size(),
                DuckCurve.describe(cases.orderKw()));
        wasteHeat(cases.heat());
        cooperation(cases.independent(), cases.joint());
        split(cases.proRata(), cases.joint());
    }

    private static void wasteHeat(JsonNode heat) {
        heading("Case 1: no waste heat", "Case 2: waste heat");
        row(
                "Peak (MW)",
                figure("%,.2f", heat.at("/peakKw/withoutWasteHeat"), 1e-3),
                figure("%,.2f", heat.at("/peakKw/withWasteHeat"), 1e-3),
                "");
        row(
                "Energy (MWh)",
                figure("%,.1f", heat.at("/energyKwh/withoutWasteHeat"), 1e-3),
                figure("%,.1f", heat.at("/energyKwh/withWasteHeat"), 1e-3),
                "");
        row("Largest canopy rise", "", figure("%.2f K", heat.path("maxCanopyRiseK"), 1), "2.96 K");
        row("Largest envelope rise", "", figure("%.2f K", heat.path("maxEnvelopeRiseK"), 1), "2.81 K");
        row(
                "Largest rise of a block's peak",
                "",
                "%.1f%%"
                        .formatted(largest(
                                heat.path("blocks"),
                                block -> block.at("/peakKw/risePercent").asDouble(0))),
                "over 30%");
        row(
                "r of canopy rise with plan density",
                "",
                figure("%.2f", heat.at("/correlation/planDensity/canopy"), 1),
                "0.87");
    }

    private static void cooperation(JsonNode independent, JsonNode joint) {
        heading("Case 3: independent", "Case 4: cooperating");
        delivery(independent, joint);
        row("Gain from cooperating", "", gain(joint.path("value"), independent.path("value")), "");
        row("The same in stage 1", "", gain(joint.path("value"), joint.path("independentValue")), "36.94%");
        pair(
                "Largest canopy rise from the order",
                independent,
                joint,
                plan -> "%.3f K".formatted(largest(plan.path("blocks"), CasesReport::canopyRiseK)),
                "0.27 K in case 3");
        row(
                "Largest gain by leaving (paper's rule)",
                "",
                figure("%,.0f", joint.at("/stability/largestGain"), 1),
                "claimed none");
    }

    private static void split(JsonNode proRata, JsonNode equalSoc) {
        heading("Case 5: pro rata", "Case 6: equal SoC");
        delivery(proRata, equalSoc);
        pair(
                "Buildings out of band",
                proRata,
                equalSoc,
                plan -> figure("%,.0f", plan.at("/check/buildingsOutOfBand"), 1),
                "nearly 40% of one block; none");
        pair(
                "Furthest out of band",
                proRata,
                equalSoc,
                plan -> figure("%.2f K", plan.at("/check/maxBandExcessK"), 1),
                "");
    }

    private static void delivery(JsonNode left, JsonNode right) {
        pair("Outcome", left, right, plan -> plan.path("outcome").asString(), "");
        pair("Delivered (MWh)", left, right, plan -> figure("%,.1f", plan.path("responseKwh"), 1e-3), "");
        pair("Value", left, right, plan -> figure("%,.0f", plan.path("value"), 1), "");
    }

    private static String gain(JsonNode value, JsonNode over) {
        return over.asDouble() > 0 ? "%.2f%%".formatted(100 * (value.asDouble() / over.asDouble() - 1)) : "-";
    }

    private static double canopyRiseK(JsonNode block) {
        return IntStream.range(0, block.path("canopyC").size())
                .mapToDouble(t -> block.path("canopyC").path(t).asDouble()
                        - block.path("baselineCanopyC").path(t).asDouble())
                .max()
                .orElseThrow();
    }

    private static double largest(JsonNode blocks, ToDoubleFunction<JsonNode> value) {
        return blocks.valueStream().mapToDouble(value).max().orElseThrow();
    }

    private static String figure(String format, JsonNode number, double scale) {
        return number.isNumber() ? format.formatted(scale * number.asDouble()) : "-";
    }

    private static void heading(String left, String right) {
        System.out.println();
        row("", left, right, "The paper, for Macau");
    }

    private static void pair(
            String label, JsonNode left, JsonNode right, Function<JsonNode, String> cell, String paper) {
        row(label, cell.apply(left), cell.apply(right), paper);
    }

    private static void row(String label, String left, String right, String paper) {
        System.out.println(
                "%-38s %21s %21s   %s".formatted(label, left, right, paper).stripTrailing());
    }
}
