package org.coolflex.allocation.control.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The state-queue method of Ding and others: one queue for each contract in each group, with a share of the order in
 * proportion to its capacity (their equations 41 and 42). A queue's units are taken to be alike, so it counts them and
 * reads no meter.
 */
final class StateQueues {
    /** What modules still owe after this long is taken from the heads of the queues instead. */
    private static final double PATIENCE_SECONDS = 900;

    private final Rules rules;
    private final Band contracted;
    private final List<Modules> queues;

    /** A queue's sums, in units: how many run, and how many do so on average at their setpoints. */
    private record Count(int units, double unitKw, double running, double baseline) {
        double capacityKw(Rules rules) {
            return unitKw * (rules.reduces() ? baseline : units - baseline);
        }
    }

    StateQueues(Mandate mandate, Band deadband, Band contracted) {
        this.rules = mandate.rules();
        this.contracted = contracted;
        List<int[]> members = Contracts.members(mandate.groupOfUnit(), deadband, rules);
        queues = IntStream.range(0, members.size())
                .mapToObj(queue -> new Modules(queue, members.get(queue), deadband, contracted, rules))
                .toList();
    }

    int modules() {
        return queues.size() * Modules.COUNT;
    }

    /** Returns whether the units ran out. */
    boolean steer(Board board, double orderKw, Memory memory) {
        boolean changed = orderKw != memory.lastOrderKw;
        if (changed || board.now() - memory.plannedAt > PATIENCE_SECONDS) {
            Arrays.fill(memory.owed, 0);
            Arrays.fill(memory.dueAt, Memory.NEVER);
            memory.plannedAt = board.now();
        }
        List<Count> counts =
                queues.stream().map(queue -> count(board, queue.units())).toList();
        double capacityKw =
                counts.stream().mapToDouble(count -> count.capacityKw(rules)).sum();
        // What one queue cannot give, down to a fraction of a unit, passes to the next.
        double passedKw = 0;
        boolean exhausted = false;
        for (int index = 0; index < queues.size(); index++) {
            Modules queue = queues.get(index);
            Count count = counts.get(index);
            double taskKw = passedKw + (capacityKw > 0 ? orderKw * count.capacityKw(rules) / capacityKw : 0);
            double given = rules.reduces() ? count.baseline - count.running : count.running - count.baseline;
            double wanted = taskKw / count.unitKw - given;
            if (changed) {
                queue.plan(board, (int) Math.round(wanted), memory);
            }
            wanted -= queue.serve(board, memory);
            wanted -= switchHeads(board, queue.units(), (int) Math.round(wanted));
            passedKw = wanted * count.unitKw;
            exhausted = wanted >= 1;
        }
        return exhausted || capacityKw == 0;
    }

    /** Switches units at the head of a queue: for the order if {@code wanted} is positive, and else against it. */
    private int switchHeads(Board board, int[] units, int wanted) {
        if (wanted == 0) {
            return 0;
        }
        Ranking heads = new Ranking(board, units, (wanted > 0) == rules.reduces(), contracted);
        int switched = 0;
        while (switched < Math.abs(wanted) && !heads.isEmpty()) {
            board.flip(heads.next());
            switched++;
        }
        return Integer.signum(wanted) * switched;
    }

    private static Count count(Board board, int[] units) {
        double ratedKw = 0;
        double running = 0;
        double baselineKw = 0;
        for (int unit : units) {
            ratedKw += board.ratedKw(unit);
            running += board.running(unit);
            baselineKw += board.duty(unit) * board.ratedKw(unit);
        }
        double unitKw = ratedKw / units.length;
        return new Count(units.length, unitKw, running, baselineKw / unitKw);
    }
}
