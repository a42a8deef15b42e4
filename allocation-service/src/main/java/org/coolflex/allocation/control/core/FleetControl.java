package org.coolflex.allocation.control.core;

import java.util.Arrays;

/**
 * Decides, step by step, which on/off units switch. A simulation and a live fleet use it alike. It holds no state of
 * its own: that is in the {@link Memory}.
 */
public final class FleetControl {
    /** The rebound that recovery aims at, as a share of the order. It leaves room below the limit of 20%. */
    private static final double RECOVERY_SHARE = 0.15;

    private static final double SETPOINT_SHIFT_K = 0.5;

    private final Mandate mandate;
    private final Rules rules;
    private final Rates rates;
    private final Band deadband;
    /** Where units cycle while there is an order. */
    private final Band orderBand;

    private final double[] largestOrderKw;
    private final double meanUnitKw;
    private final Priority priority;
    private final StateQueues queues;

    public FleetControl(Mandate mandate) {
        this.mandate = mandate;
        rules = mandate.rules();
        rates = new Rates(mandate.fleet());
        deadband = Band.deadband(mandate.fleet());
        orderBand = switch (rules.strategy()) {
            case PRIORITY -> deadband.widened(rules);
            case STATE_QUEUE -> Contracts.band(deadband, rules);
            case SETPOINT -> shifted(deadband, rules);
        };
        largestOrderKw = mandate.schedule().largestOrderKw();
        meanUnitKw = Arrays.stream(mandate.fleet().ratedKw()).average().orElseThrow();
        priority = new Priority(mandate.fleet().size());
        queues = new StateQueues(mandate, deadband, orderBand);
    }

    /** The memory of a controller that has heard nothing yet. */
    public Memory newMemory() {
        return new Memory(mandate.fleet().size(), queues.modules());
    }

    /** Decides at a time that is later than the last, in seconds from the horizon's start, and updates the memory. */
    public Decision decide(double seconds, Readings readings, Memory memory) {
        Schedule schedule = mandate.schedule();
        if (seconds >= (double) schedule.steps() * rules.stepSeconds()) {
            return new Decision(Phase.FINISHED, new int[0], 0, 0, 0, false, 0, 0);
        }
        int step = (int) Math.max(0, seconds / rules.stepSeconds());
        double orderKw = seconds < 0 ? 0 : schedule.orderKw()[step];
        Board board = new Board(mandate, rates, deadband, step, seconds, readings, memory);
        Meter meter = Meter.of(board.presentKw(), readings.meterKw());
        Phase phase = phase(seconds, step);
        boolean exhausted = false;
        if (phase == Phase.DELIVERING) {
            exhausted = deliver(board, meter, orderKw, memory);
        } else if (phase == Phase.RECOVERING && rules.strategy() != Strategy.SETPOINT) {
            // The first step back switches many units at once and may miss, so it aims at the baseline itself.
            recover(board, meter, memory.lastOrderKw > 0 ? 0 : paceKw(step));
        } else {
            board.keepWithin(deadband);
        }
        memory.lastOrderKw = orderKw;
        return board.decision(phase, orderKw, meter.toMeasuredKw(board.plannedKw()), exhausted);
    }

    private Phase phase(double seconds, int step) {
        if (seconds < 0 || largestOrderKw[step] == 0) {
            return Phase.WAITING;
        }
        return mandate.schedule().orderKw()[step] > 0 ? Phase.DELIVERING : Phase.RECOVERING;
    }

    /** Comfort comes first, and the order is served by the units that remain. Returns whether they ran out. */
    private boolean deliver(Board board, Meter meter, double orderKw, Memory memory) {
        board.keepWithin(orderBand);
        return switch (rules.strategy()) {
            case PRIORITY ->
                priority.steer(board, orderBand, meter.toModelledKw(board.baselineKw() + rules.changeKw(orderKw)));
            case STATE_QUEUE -> queues.steer(board, orderKw, memory);
            case SETPOINT -> false;
        };
    }

    /** Whole units miss an aim by up to half of one, which matters for a small order. */
    private double paceKw(int step) {
        return Math.max(0, RECOVERY_SHARE * largestOrderKw[step] - meanUnitKw / 2);
    }

    /** Gives the thermostats their way, as far as that keeps the fleet within {@code paceKw} of its baseline. */
    private void recover(Board board, Meter meter, double paceKw) {
        board.keepWithin(orderBand);
        double wishedKw = board.plannedKwWithin(deadband);
        double leastKw = meter.toModelledKw(board.baselineKw() - paceKw);
        double mostKw = meter.toModelledKw(board.baselineKw() + paceKw);
        if (wishedKw < leastKw || wishedKw > mostKw) {
            priority.steer(board, orderBand, wishedKw < leastKw ? leastKw : mostKw);
        } else {
            board.keepWithin(deadband);
        }
    }

    private static Band shifted(Band deadband, Rules rules) {
        double shiftK = rules.reduces()
                ? Math.min(SETPOINT_SHIFT_K, rules.allowedRiseK())
                : -Math.min(SETPOINT_SHIFT_K, rules.allowedDropK());
        return deadband.moved(shiftK, shiftK);
    }
}
