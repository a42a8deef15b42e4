package org.coolflex.evaluation.baseline.core;

/**
 * A way to choose and adjust a baseline's days.
 *
 * @param latest how many of the latest eligible days to take
 * @param fewest how many of them there must be
 * @param highest how many of them to keep, by their load in the event's hours
 * @param cap the largest adjustment, as a share of the baseline before the event
 */
public record Rules(int latest, int fewest, int highest, Adjustment adjustment, double cap) {
    /** How many days before the event are searched. */
    public static final int LOOK_BACK_DAYS = 45;

    /** After CAISO's ten-in-ten: 10 business days and at least 5, or else 4 other days. */
    public static Rules tenInTen(Event event, Calendar calendar, Adjustment adjustment, double cap) {
        return calendar.isBusinessDay(event.day())
                ? new Rules(10, 5, 10, adjustment, cap)
                : new Rules(4, 4, 4, adjustment, cap);
    }

    public static Rules highXOfY(int x, int y, Adjustment adjustment, double cap) {
        return new Rules(y, y, x, adjustment, cap);
    }
}
