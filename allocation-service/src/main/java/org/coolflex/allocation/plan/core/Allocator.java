package org.coolflex.allocation.plan.core;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.coolflex.allocation.sharing.core.Game;
import org.coolflex.allocation.sharing.core.Player;
import org.coolflex.allocation.sharing.core.Sharing;
import org.coolflex.physics.district.AcrossCores;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.StepWeather;

/** The whole job, from a district and its orders to a replayed plan and each player's payout. */
public final class Allocator {

    private static final double PLANNING = 0.1;
    private static final double SHARING = 0.6;
    private static final double REPLAYING = 0.85;

    private final List<Baseline> blocks;
    private final Commission commission;
    private final Terms terms;
    private final List<Player> players;
    private final DoubleConsumer progress;

    private Allocator(List<Baseline> blocks, Commission commission, DoubleConsumer progress) {
        this.blocks = blocks;
        this.commission = commission;
        this.progress = progress;
        terms = commission.terms(blocks);
        players = Players.of(blocks);
    }

    public static Allocation allocate(
            District district, StepWeather weather, Commission commission, DoubleConsumer progress) {
        var allocator = new Allocator(Baseline.of(district, weather, () -> progress.accept(0)), commission, progress);
        return commission.cooperation() ? allocator.together() : allocator.apart();
    }

    private Allocation together() {
        Planner.Outcome outcome = Planner.plan(blocks, terms, at(PLANNING));
        var game = new Game(outcome.game(), players, terms.solver(), at(SHARING));
        // Where pooling gains little, stage 2 can lose more than that. Cooperating players can still act as if alone.
        if (terms.split() == Split.EQUAL_SOC
                && players.size() > 1
                && game.aloneTotal() > outcome.plan().value()) {
            Planner.Outcome alone = joined(eachAlone(at(SHARING)));
            if (alone.plan().betterThan(outcome.plan(), terms.demand())) {
                outcome = new Planner.Outcome(
                        alone.plan(), outcome.game(), alone.groupsPerBlock(), outcome.rounds() + alone.rounds());
            }
        }
        return checked(
                outcome, Sharing.of(game, commission.sharing(), outcome.plan().value(), commission.seed()));
    }

    private Allocation apart() {
        List<Planner.Outcome> own = eachAlone(at(PLANNING));
        return checked(
                joined(own),
                Sharing.independent(
                        players,
                        own.stream().map(outcome -> outcome.plan().value()).toList()));
    }

    private List<Planner.Outcome> eachAlone(Runnable heartbeat) {
        return AcrossCores.map(
                players.size(),
                p -> Planner.plan(
                        players.get(p).blocks().stream().map(blocks::get).toList(),
                        terms.share(players.get(p).share()),
                        heartbeat));
    }

    private Planner.Outcome joined(List<Planner.Outcome> own) {
        Trajectory[] trajectories = new Trajectory[blocks.size()];
        for (int p = 0; p < players.size(); p++) {
            List<Integer> owned = players.get(p).blocks();
            for (int k = 0; k < owned.size(); k++) {
                trajectories[owned.get(k)] = own.get(p).plan().blocks().get(k);
            }
        }

        var plan = new Plan(
                List.of(trajectories),
                Sums.byStep(own.stream()
                        .map(outcome -> outcome.plan().deviationKw())
                        .toList()),
                own.stream().mapToDouble(outcome -> outcome.plan().value()).sum());
        int groups =
                own.stream().mapToInt(Planner.Outcome::groupsPerBlock).max().orElseThrow();
        int rounds = own.stream().mapToInt(Planner.Outcome::rounds).max().orElseThrow();
        return new Planner.Outcome(plan, own.get(0).game(), groups, rounds);
    }

    private Allocation checked(Planner.Outcome outcome, Sharing sharing) {
        Plan plan = outcome.plan();
        String reason = terms.demand().metBy(plan.deviationKw())
                ? null
                : new Shortfall(blocks, commission, plan, at(SHARING)).reason();
        Check check = Replay.check(blocks, plan.blocks(), terms.demand(), at(REPLAYING));
        return new Allocation(
                blocks,
                terms.demand(),
                plan,
                reason,
                sharing,
                check,
                outcome.game().solver(),
                outcome.groupsPerBlock(),
                outcome.rounds());
    }

    private Runnable at(double fraction) {
        return () -> progress.accept(fraction);
    }
}
