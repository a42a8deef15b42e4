package org.coolflex.allocation.control.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * One queue's deadband, cut into ten temperature modules that give equally to an order, so that the rooms stay as
 * diverse as they were. Modules are numbered the way that their units travel: for a reduction, running units from warm
 * to cold; for an increase, resting units from cold to warm.
 */
record Modules(int queue, int[] units, Band deadband, Band contracted, Rules rules) {
    static final int COUNT = 10;

    /** Keeps the transfer times finite for rooms that hardly move. */
    private static final double SLOWEST_K_PER_S = 1e-5;

    /** Gives each module its quota of the units wanted, and fills the sparse modules from the dense ones. */
    void plan(Board board, int wanted, Memory memory) {
        List<Deque<Integer>> members =
                Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(COUNT).toList();
        Arrays.stream(units)
                .filter(unit -> mayGive(board, unit))
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> place(board, unit)))
                .forEach(unit -> members.get(module(board, unit)).add(unit));
        int total = Math.min(wanted, members.stream().mapToInt(Deque::size).sum());
        if (total < COUNT) {
            return;
        }
        int[] spare = new int[COUNT];
        for (int module = 0; module < COUNT; module++) {
            int quota = (module + 1) * total / COUNT - module * total / COUNT;
            memory.owed[slot(module)] = quota;
            spare[module] = members.get(module).size() - quota;
        }
        if (rules.preTransfer()) {
            PreTransfer transfer = preTransfer(board);
            transfer.moves(spare).forEach(move -> send(board, transfer, move, members.get(move.from()), memory));
        }
    }

    /** Sends the units that are nearest to the sparse module; each joins it at its near edge. */
    private void send(Board board, PreTransfer transfer, PreTransfer.Move move, Deque<Integer> dense, Memory memory) {
        memory.owed[slot(move.to())] -= move.units();
        for (int sent = 0; sent < move.units(); sent++) {
            int unit = move.isAhead() ? dense.removeLast() : dense.removeFirst();
            double seconds = transfer.seconds(place(board, unit), move.isAhead() ? move.to() : move.to() + 1);
            memory.dueAt[unit] = board.now() + (move.isAhead() ? seconds : 0);
            memory.preparationSeconds = Math.max(memory.preparationSeconds, seconds);
        }
    }

    /** Switches the units whose turn has come. Returns their number, together with those that are still to come. */
    int serve(Board board, Memory memory) {
        int promised = (int) Arrays.stream(memory.owed, slot(0), slot(COUNT)).sum();
        boolean owing = promised > 0;
        for (int unit : units) {
            if (memory.dueAt[unit] < Memory.NEVER) {
                promised += transfer(board, unit, memory) ? 1 : 0;
            } else if (owing && mayGive(board, unit) && memory.owed[slot(module(board, unit))] > 0) {
                memory.owed[slot(module(board, unit))]--;
                board.flip(unit);
            }
        }
        return promised;
    }

    /** Returns whether the unit still counts: one that can no longer be switched drops out. */
    private boolean transfer(Board board, int unit, Memory memory) {
        if (!mayGive(board, unit)) {
            memory.dueAt[unit] = Memory.NEVER;
            return false;
        }
        if (memory.dueAt[unit] <= board.now()) {
            memory.dueAt[unit] = Memory.NEVER;
            board.flip(unit);
        }
        return true;
    }

    private PreTransfer preTransfer(Board board) {
        double moduleK = mean(unit -> deadband.highC()[unit] - deadband.lowC()[unit]) / COUNT;
        double warming = Math.max(SLOWEST_K_PER_S, mean(unit -> board.restingKPerS(unit, setpointC(unit))));
        double cooling = Math.max(SLOWEST_K_PER_S, -mean(unit -> board.runningKPerS(unit, setpointC(unit))));
        return new PreTransfer(moduleK / (warming + cooling), moduleK / (rules.reduces() ? warming : cooling));
    }

    private boolean mayGive(Board board, int unit) {
        return board.mayLeave(unit, rules.reduces(), contracted);
    }

    private int module(Board board, int unit) {
        return Math.min(COUNT - 1, (int) place(board, unit));
    }

    /** How many modules the unit has travelled. One outside the deadband is at its edge. */
    private double place(Board board, int unit) {
        double position = deadband.position(unit, board.indoorC(unit));
        double travelled = rules.reduces() ? 1 - position : position;
        return travelled > 0 ? COUNT * Math.min(1, travelled) : 0;
    }

    private int slot(int module) {
        return queue * COUNT + module;
    }

    private double setpointC(int unit) {
        return (deadband.lowC()[unit] + deadband.highC()[unit]) / 2;
    }

    private double mean(IntToDoubleFunction value) {
        return Arrays.stream(units).mapToDouble(value).average().orElseThrow();
    }
}
