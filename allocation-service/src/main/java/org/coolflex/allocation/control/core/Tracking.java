package org.coolflex.allocation.control.core;

/** Keeps track of what each unit has reported, and of how it has answered its commands. */
final class Tracking {
    /** A reading older than this is useless, and a unit unheard for longer is taken to be on its own thermostat. */
    static final double SILENT_SECONDS = 300;

    /** How long a unit that ignored a command is not relied on, unless it is seen to switch. */
    private static final double DOUBT_SECONDS = 900;

    private Tracking() {}

    /** Takes in a reading, and says whether it was news: neither missing, too old, nor overtaken by a later one. */
    static boolean hear(Memory memory, int unit, Readings readings, double now, Rules rules) {
        double age = readings.ageSeconds()[unit];
        double readAt = now - age;
        if (Double.isNaN(age) || age > SILENT_SECONDS || readAt <= memory.heardAt[unit]) {
            return false;
        }
        boolean on = readings.on()[unit];
        if (on != memory.on[unit] && memory.heardAt[unit] > Memory.LONG_AGO) {
            memory.switchedAt[unit] = readAt;
            memory.commandedAt[unit] = Memory.NEVER;
            memory.doubtedUntil[unit] = Memory.LONG_AGO;
        } else if (readAt > memory.commandedAt[unit] + rules.responseSeconds()) {
            memory.commandedAt[unit] = Memory.NEVER;
            memory.doubtedUntil[unit] = now + DOUBT_SECONDS;
        }
        memory.on[unit] = on;
        memory.heardAt[unit] = readAt;
        return true;
    }
}
