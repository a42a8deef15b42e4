package org.coolflex.allocation.plan.core;

import java.util.List;
import org.coolflex.allocation.programme.core.Programme;
import org.coolflex.allocation.programme.core.Solution;

/**
 * The two stages and the repair between them. Stage 1 sets a course for each block, stage 2 follows it building by
 * building, and where that fails stage 1 is tightened and solved again. If the order is still short, each block is
 * divided into groups of like buildings, whose averages promise less falsely, and all is tried once more.
 */
public final class Planner {

    /**
     * A plan and how it came about.
     *
     * @param game the first optimum of stage 1, with one chain for each block and nothing tightened
     * @param rounds how often the two stages ran
     */
    public record Outcome(Plan plan, Solution game, int groupsPerBlock, int rounds) {}

    private static final int MAX_ROUNDS = 5;

    /** The most groups that a block is divided into. */
    public static final int MAX_GROUPS = 8;

    /** Many blocks are divided less finely, to keep stage 1 near this size. */
    private static final int CHAINS_WHEN_SHORT = 256;

    private final List<Baseline> blocks;
    private final Terms terms;
    private final Runnable heartbeat;

    private Planner(List<Baseline> blocks, Terms terms, Runnable heartbeat) {
        this.blocks = blocks;
        this.terms = terms;
        this.heartbeat = heartbeat;
    }

    public static Outcome plan(List<Baseline> blocks, Terms terms, Runnable heartbeat) {
        var planner = new Planner(blocks, terms, heartbeat);
        Integer groups = terms.groupsPerBlock();
        if (groups != null) {
            Outcome chosen = planner.search(groups);
            return groups == 1
                    ? chosen
                    : new Outcome(
                            chosen.plan,
                            planner.solve(Portfolio.of(blocks, 1).programme(terms)),
                            groups,
                            chosen.rounds);
        }
        Outcome whole = planner.search(1);
        if (terms.split() == Split.PRO_RATA || terms.demand().metBy(whole.plan.deviationKw())) {
            return whole;
        }
        Outcome divided = planner.search(Math.max(2, Math.min(MAX_GROUPS, CHAINS_WHEN_SHORT / blocks.size())));
        Outcome best = divided.plan.betterThan(whole.plan, terms.demand()) ? divided : whole;
        return new Outcome(best.plan, whole.game, best.groupsPerBlock, whole.rounds + divided.rounds);
    }

    private Outcome search(int groupsPerBlock) {
        Portfolio portfolio = Portfolio.of(blocks, groupsPerBlock);
        Solution first = solve(portfolio.programme(terms));
        var reserve = new Reserve(first);
        Solution course = first;
        Plan best = null;
        for (int round = 1; ; round++) {
            List<Trajectory> trial = new Dispatch(portfolio, terms.split(), reserve, course).run(heartbeat);
            var repair = new Repair(portfolio, terms, course, trial);
            boolean again =
                    terms.split() == Split.EQUAL_SOC && round < MAX_ROUNDS && repair.tighten(reserve, round == 1);
            Plan plan = repair.safePlan();
            if (best == null || plan.betterThan(best, terms.demand())) {
                best = plan;
            }
            if (!again) {
                return new Outcome(best, first, groupsPerBlock, round);
            }
            Programme programme = portfolio.programme(terms);
            course = solve(reserve.tightened(programme));
            if (reserve.trim(course)) {
                course = solve(reserve.tightened(programme));
            }
        }
    }

    private Solution solve(Programme programme) {
        return terms.solver().solve(programme, heartbeat);
    }
}
