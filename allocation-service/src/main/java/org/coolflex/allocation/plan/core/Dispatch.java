package org.coolflex.allocation.plan.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Limits;
import org.coolflex.allocation.programme.core.Solution;
import org.coolflex.physics.district.AcrossCores;

/** Stage 2: runs every building through the horizon, as near to the course of stage 1 as each can keep. */
final class Dispatch {

    /** The first pass finds the step's waste heat, and the second places every building under it. */
    private static final int PASSES = 2;

    private final Portfolio portfolio;
    private final Split split;
    private final Reserve reserve;
    private final double[][] courseKw;
    private final double[][] courseK;
    private final List<BlockRun> runs;
    private final int[][] groupsOfBlock;

    Dispatch(Portfolio portfolio, Split split, Reserve reserve, Solution course) {
        this.portfolio = portfolio;
        this.split = split;
        this.reserve = reserve;
        courseKw = course.deviationKw();
        courseK = new double[courseKw.length][];
        Arrays.setAll(courseK, g -> portfolio.chains().get(g).indoorK(courseKw[g]));
        int blocks = portfolio.blocks().size();
        runs = AcrossCores.map(
                blocks,
                b -> new BlockRun(portfolio.blocks().get(b), portfolio.leeways().get(b)));
        groupsOfBlock = IntStream.range(0, blocks).mapToObj(portfolio::groupsOf).toArray(int[][]::new);
    }

    List<Trajectory> run(Runnable heartbeat) {
        for (int t = 0; t < courseKw[0].length; t++) {
            heartbeat.run();
            for (int pass = 1; pass <= PASSES; pass++) {
                pass(t, pass == PASSES);
            }
        }
        return runs.stream().map(BlockRun::trajectory).toList();
    }

    private void pass(int step, boolean last) {
        Offer[] offers = new Offer[courseKw.length];
        forEachBlock(b -> {
            double wasteHeatKw = runs.get(b).wasteHeatKw();
            for (int g : groupsOfBlock[b]) {
                offers[g] = offer(step, g, wasteHeatKw);
            }
        });
        double offeredKw = Arrays.stream(offers).mapToDouble(Offer::ownKw).sum();
        double[] allottedKw = Offer.allot(offers, reserve.aimKw(step, offeredKw));
        // Keeping bands can force more than the grid allows. Its limit wins here, and the repair sees to the bands.
        double share = reserve.allowedShare(step, Sums.of(allottedKw));
        forEachBlock(b -> {
            for (int g : groupsOfBlock[b]) {
                runs.get(b).take(portfolio.groups().get(g).members(), allottedKw[g]);
            }
            if (last) {
                runs.get(b).end(share);
            }
        });
    }

    private Offer offer(int step, int g, double wasteHeatKw) {
        Group group = portfolio.groups().get(g);
        BlockRun run = runs.get(group.block());
        if (split == Split.PRO_RATA) {
            return run.proRata(group.members(), courseKw[g][step]);
        }
        Limits limits = portfolio.chains().get(g).limits();
        return run.equalSoc(group.members(), courseK[g][step], wasteHeatKw)
                .between(-limits.lessKw()[step], limits.moreKw()[step]);
    }

    private void forEachBlock(IntConsumer work) {
        AcrossCores.map(runs.size(), b -> {
            work.accept(b);
            return b;
        });
    }
}
