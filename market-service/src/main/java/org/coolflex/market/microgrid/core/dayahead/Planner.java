package org.coolflex.market.microgrid.core.dayahead;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.pricing.Member;
import org.coolflex.market.microgrid.core.pricing.Pool;
import org.coolflex.market.microgrid.core.pricing.RoomProblem;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Penalties;
import org.coolflex.market.microgrid.core.site.RoomGroup;

/**
 * Plans a day: first for the energy market, then, from that baseline, with regulation. Each stage finds prices at which
 * the site and its rooms agree, rounds the rooms to whole schedules, and mends what the rounding spoilt.
 */
public final class Planner {
    /** Work stops within this many ten-thousandths of the bound. */
    private static final int CLOSE_ENOUGH = 5;

    private static final double[] MARGINS_IN_ROOMS = {0.5, 1.5, 4};

    private final PlanProblem problem;
    private final List<RoomProblem> rooms;
    private final DoubleConsumer progress;
    private final Pool pool;
    private volatile double done;

    private record Solved(Candidate best, double bound) {}

    private Planner(PlanProblem problem, DoubleConsumer progress) {
        this.problem = problem;
        this.progress = progress;
        List<RoomGroup> groups = problem.site().groups();
        Penalties penalties = problem.penalties();
        this.rooms = groups.stream()
                .map(group -> RoomProblem.of(
                        group, problem.conditions(), problem.tariff().switchCost(), penalties))
                .toList();
        this.pool = poolOf(IntStream.range(0, groups.size())
                .mapToObj(g -> new Member(g, groups.get(g).count(), rooms.get(g)))
                .toList());
    }

    public static Plan plan(PlanProblem problem, DoubleConsumer progress) {
        return new Planner(problem, progress).plan();
    }

    private Plan plan() {
        Stage energy = Stage.energy(problem);
        Solved solved = solve(energy);
        double[] baselineKw = solved.best.dispatch().netImportKw();
        if (!problem.regulation().isEmpty()) {
            done = 0.5;
            Solved regulated = solve(energy.withRegulation(baselineKw));
            solved = new Solved(solved.best.orBetter(regulated.best), regulated.bound);
        }
        Candidate best = solved.best;
        double bound =
                Math.min(solved.bound - best.value().penalty(), best.value().money());
        return new Plan(problem, best.cohorts(), best.dispatch(), baselineKw, best.regulationKw(), bound);
    }

    private Solved solve(Stage stage) {
        progress.accept(done);
        if (problem.site().roomsHeld() || rooms.isEmpty()) {
            Candidate only = Candidate.around(held(), stage, rooms);
            return new Solved(only, only.value().total() - only.siteGap());
        }
        if (pool.cuts().isEmpty()) {
            pool.ask(IntStream.range(0, stage.hours())
                    .mapToDouble(problem.tariff()::importPerKwh)
                    .toArray());
        }
        PriceSearch.Result priced = PriceSearch.run(stage, pool);
        Candidate best = whole(priced, stage);
        // Rounding can overshoot an import limit by a few rooms, so a plan that breaks too much leaves a margin.
        double roomKw = problem.site().groups().stream()
                .mapToDouble(RoomGroup::maxKw)
                .max()
                .orElseThrow();
        for (double margin : MARGINS_IN_ROOMS) {
            if (Double.isFinite(problem.site().importLimitKw())
                    && best.value().breaksMoreThan(priced.mix().value())) {
                best = best.orBetter(whole(PriceSearch.run(stage.tightened(margin * roomKw), pool), stage));
            }
        }
        Solved solved = new Solved(best, priced.bound());
        if (best.value().isNear(priced.bound(), CLOSE_ENOUGH) || problem.site().rooms() > RoomByRoom.MOST_ROOMS) {
            return solved;
        }
        return RoomByRoom.search(stage, rooms, priced.prices())
                .map(found -> new Solved(
                        solved.best.orBetter(Candidate.around(found.cohorts(), stage, rooms)),
                        Math.max(solved.bound, found.bound())))
                .orElse(solved);
    }

    private Candidate whole(PriceSearch.Result priced, Stage stage) {
        Candidate rounded = Candidate.around(Rounding.of(priced.mix().blends(pool), stage.hours()), stage, rooms);
        return rounded.value().isNear(priced.mix().value().total(), 1)
                ? rounded
                : rounded.orBetter(polished(rounded.cohorts(), stage, priced.prices()));
    }

    /** The best powers for the cohorts' hours on and off. With those fixed, any mean of schedules is a schedule. */
    private Candidate polished(List<Cohort> cohorts, Stage stage, double[] pricePerKwh) {
        Pool committed = poolOf(cohorts.stream()
                .map(cohort -> new Member(
                        cohort.group(),
                        cohort.count(),
                        rooms.get(cohort.group()).committedTo(cohort.schedule().on())))
                .toList());
        committed.seed(cohorts.stream().map(Cohort::schedule).toList());
        committed.ask(pricePerKwh);
        List<Mix.Blend> blends = PriceSearch.run(stage, committed).mix().blends(committed);
        List<Cohort> polished = IntStream.range(0, cohorts.size())
                .mapToObj(i -> cohorts.get(i).following(blends.get(i).mean()))
                .toList();
        return Candidate.around(polished, stage, rooms);
    }

    private List<Cohort> held() {
        return IntStream.range(0, rooms.size())
                .mapToObj(g -> new Cohort(
                        g,
                        0,
                        problem.site().groups().get(g).count(),
                        rooms.get(g).dynamics().held(rooms.get(g).initialC())))
                .toList();
    }

    private Pool poolOf(List<Member> members) {
        return new Pool(members, () -> progress.accept(done));
    }
}
