package org.coolflex.allocation.plan;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.coolflex.allocation.plan.core.Commission;
import org.coolflex.allocation.plan.core.Planner;
import org.coolflex.allocation.plan.core.Split;
import org.coolflex.allocation.programme.core.Prices;
import org.coolflex.allocation.programme.core.Solver;
import org.coolflex.allocation.sharing.core.Rule;
import org.coolflex.physics.Direction;
import org.jspecify.annotations.Nullable;

/** Orders for a district, and how to plan them. */
public record AllocationRequest(
        @Schema(description = "An uploaded district") UUID districtId,

        @Schema(description = "Uploaded weather, which must also cover the 24 hours before the start")
        UUID weatherId,

        @Schema(
                description = "When the plan begins; leave some hours before an order to prepare",
                example = "2025-07-18T00:00:00-05:00")
        OffsetDateTime start,

        @Schema(
                description = "The horizon in elapsed hours, up to 48 and 288 steps",
                defaultValue = "24",
                example = "24")
        int hours,

        @Schema(description = "The length of a step, a divisor of 60", defaultValue = "10", example = "10")
        int stepMinutes,

        @Schema(description = "Windows on the step grid that do not overlap")
        List<OrderRequest> orders,

        @Schema(description = "The weights of the objective", defaultValue = "{}")
        PriceList prices,

        @Schema(
                description =
                        "How far the district may leave its baseline outside the orders; unless given, 25% of the largest maxKw, capped at 10% of the peak baseline",
                example = "1250")
        @PositiveOrZero @Nullable Double reboundLimitKw,

        @Schema(
                description = "Whether the players pool their blocks, or each answers its own share",
                defaultValue = "true")
        boolean cooperation,

        @Schema(description = "How cooperating players divide the value", defaultValue = "core")
        Rule sharing,

        @Schema(
                description = "How a block's power is divided; pro-rata is for comparison and can break comfort bands",
                defaultValue = "equal-soc")
        Split split,

        @Schema(
                description =
                        "Lets each block have this many states of charge, which earns more where its buildings are unlike. By default it has one, and more only if the order cannot be met otherwise")
        @Min(1) @Max(Planner.MAX_GROUPS) @Nullable Integer groupsPerBlock,

        @Schema(
                description =
                        "What solves stage 1; auto takes OR-Tools' GLOP for a single block and the interior-point method for more",
                defaultValue = "auto")
        Solver solver,

        @Schema(description = "For the Shapley value of more than ten players, which is sampled", defaultValue = "0")
        long seed,

        @Schema(description = "The ids of the blocks to plan; by default all") @Nullable List<String> blocks,

        @Schema(
                description = "The zone whose clock the result's times follow; otherwise they keep the start's offset",
                type = "string",
                example = "America/New_York")
        @Nullable ZoneId timeZone,

        @Schema(
                description =
                        "Model parameters for the whole district, over those of its upload; buildings keep their own values",
                defaultValue = "{}",
                example = "{\"maxC\": 27}")
        Map<String, Double> parameters) {

    private static final String HIGHEST_PRICE = "1000000000000";

    /** A change of consumption from the baseline, for every step of a window. */
    public record OrderRequest(
            @Schema(example = "2025-07-18T18:00:00-05:00") OffsetDateTime start,
            @Schema(example = "2025-07-18T21:00:00-05:00") OffsetDateTime end,
            @Schema(example = "reduce") Direction direction,

            @Schema(description = "Less than this is a shortfall", example = "5000") @PositiveOrZero double minKw,

            @Schema(description = "Up to this is paid for; minKw unless given", example = "5000") @Nullable Double maxKw) {}

    /** Prices in any one currency. */
    public record PriceList(
            @Schema(description = "Paid for response in an order's direction", defaultValue = "1.0")
            @PositiveOrZero @DecimalMax(HIGHEST_PRICE) double responsePerKwh,

            @Schema(
                    description = "Cost of a kelvin indoors, either way, by floor area and hour",
                    defaultValue = "0.0002")
            @PositiveOrZero @DecimalMax(HIGHEST_PRICE) double discomfortPerM2KH,

            @Schema(description = "Cost of a kelvin in the street, by site area and hour", defaultValue = "0.05")
            @PositiveOrZero @DecimalMax(HIGHEST_PRICE) double outdoorHeatPerM2KH,

            @Schema(description = "Penalty for what is missing from minKw", defaultValue = "5")
            @PositiveOrZero @DecimalMax(HIGHEST_PRICE) double shortfallPerKwh) {}

    /** The request for one order with every default, as {@link Commission#of} plans it. */
    public static AllocationRequest of(Scope scope, OrderRequest order, @Nullable Double reboundLimitKw) {
        Commission usual = Commission.of(List.of(), reboundLimitKw);
        Prices prices = usual.prices();
        return new AllocationRequest(
                scope.districtId(),
                scope.weatherId(),
                scope.horizon().start(),
                scope.horizon().hours(),
                scope.horizon().stepMinutes(),
                List.of(order),
                new PriceList(
                        prices.responsePerKwh(),
                        prices.discomfortPerM2KH(),
                        prices.outdoorHeatPerM2KH(),
                        prices.shortfallPerKwh()),
                reboundLimitKw,
                usual.cooperation(),
                usual.sharing(),
                usual.split(),
                usual.groupsPerBlock(),
                usual.solver(),
                usual.seed(),
                scope.blocks(),
                null,
                scope.parameters());
    }

    Scope scope() {
        return new Scope(districtId, weatherId, new Horizon(start, hours, stepMinutes), blocks, parameters);
    }

    Commission commission() {
        return new Commission(
                scope().horizon().orders(orders),
                new Prices(
                        prices.responsePerKwh,
                        prices.discomfortPerM2KH,
                        prices.outdoorHeatPerM2KH,
                        prices.shortfallPerKwh),
                reboundLimitKw,
                cooperation,
                sharing,
                split,
                groupsPerBlock,
                solver,
                seed);
    }
}
