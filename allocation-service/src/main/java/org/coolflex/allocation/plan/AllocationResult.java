package org.coolflex.allocation.plan;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coolflex.allocation.plan.core.Allocation;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.plan.core.Check;
import org.coolflex.allocation.plan.core.IndoorSpread;
import org.coolflex.allocation.plan.core.Plan;
import org.coolflex.allocation.plan.core.Trajectory;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.allocation.sharing.core.Sharing;
import org.coolflex.allocation.sharing.core.Stability;
import org.jspecify.annotations.Nullable;

/** A plan in summary; each building's schedule is a download. */
record AllocationResult(
        Outcome outcome,

        @Schema(description = "Why the orders are short, and what would help") @Nullable String reason,

        @Schema(description = "Payment for response, less discomfort, outdoor heating and shortfall", example = "26527")
        double value,

        @Schema(description = "What the players would earn in all, each answering its share alone", example = "26226")
        double independentValue,

        @Schema(description = "The rebound limit that applied", example = "1250")
        double reboundLimitKw,

        @Schema(description = "Energy moved in the orders' directions", example = "30000")
        double responseKwh,

        @Schema(example = "0") double shortfallKwh,
        Series series,
        List<BlockSeries> blocks,

        @Schema(description = "The spread of indoor temperatures at the end of each step; the oldest plans have none")
        @Nullable IndoorSpread comfort,

        List<Sharing.Payout> players,

        @Schema(
                description = "The plan's value over stage 1's, by which the players' amounts are scaled",
                example = "0.995")
        @Nullable Double valueRatio,

        @Schema(description = "How much a coalition of cooperating players could gain by leaving") @Nullable Stability stability,

        @Schema(description = "What a replay of the schedule by a second integrator found")
        Check check,

        Method method,
        List<String> warnings) {

    private static final double PRECISION = 1e4;

    /** Whether every step of every order gets its minKw. */
    enum Outcome {
        MET,
        SHORT
    }

    /** The district, step by step. */
    record Series(List<OffsetDateTime> time, double[] baselineKw, double[] plannedKw, double[] shortfallKw) {}

    /** One block, step by step. */
    record BlockSeries(
            String id,
            @Schema(description = "The player that owns it") String aggregator,
            double[] baselineKw,
            double[] plannedKw,

            @Schema(description = "Street air under the plan")
            double[] canopyC,

            double[] baselineCanopyC) {}

    /** How the plan was made. */
    record Method(
            @Schema(description = "What solved stage 1") Solver solver,

            @Schema(description = "The most states of charge that a block has", example = "1")
            int groupsPerBlock,

            @Schema(description = "How often the two stages ran", example = "1")
            int rounds) {}

    static AllocationResult of(Allocation allocation, List<OffsetDateTime> times, List<String> warnings) {
        Plan plan = allocation.plan();
        Demand demand = allocation.demand();
        double[] shortfallKw = new double[times.size()];
        Arrays.setAll(shortfallKw, t -> demand.shortfallKw(t, plan.deviationKw()[t]));
        return new AllocationResult(
                allocation.met() ? Outcome.MET : Outcome.SHORT,
                allocation.reason(),
                plan.value(),
                allocation.sharing().independentValue(),
                demand.reboundLimitKw(),
                rounded(demand.responseKwh(plan.deviationKw())),
                rounded(demand.shortfallKwh(plan.deviationKw())),
                new Series(
                        times,
                        rounded(Baseline.totalKw(allocation.baselines())),
                        rounded(Trajectory.totalKw(plan.blocks())),
                        rounded(shortfallKw)),
                IntStream.range(0, plan.blocks().size())
                        .mapToObj(b -> series(
                                allocation.baselines().get(b), plan.blocks().get(b)))
                        .toList(),
                IndoorSpread.of(allocation),
                allocation.sharing().players(),
                allocation.sharing().valueRatio(),
                allocation.sharing().stability(),
                allocation.check(),
                new Method(allocation.solver(), allocation.groupsPerBlock(), allocation.rounds()),
                warnings);
    }

    private static BlockSeries series(Baseline baseline, Trajectory planned) {
        return new BlockSeries(
                baseline.block().id(),
                baseline.block().aggregator(),
                rounded(baseline.trajectory().totalKw()),
                rounded(planned.totalKw()),
                rounded(planned.canopyC()),
                rounded(baseline.trajectory().canopyC()));
    }

    private static double[] rounded(double[] values) {
        return Arrays.stream(values).map(AllocationResult::rounded).toArray();
    }

    /** Adding zero turns −0 into 0. */
    private static double rounded(double value) {
        return Math.rint(value * PRECISION) / PRECISION + 0.0;
    }
}
