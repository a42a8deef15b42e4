package org.coolflex.intake.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A time as one cell writes it, before the rest of its column has been seen.
 *
 * @param first the month, unless the order is open and turns out to be day-first
 * @param second the day, with the same proviso
 * @param secondOfDay up to 86,400, which is 24:00
 */
record Stamp(
        int year,
        int first,
        int second,
        boolean orderOpen,
        int secondOfDay,
        @Nullable ZoneOffset offset) {
    static Stamp of(LocalDateTime time, @Nullable ZoneOffset offset) {
        return new Stamp(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                false,
                time.toLocalTime().toSecondOfDay(),
                offset);
    }

    boolean exists(DateOrder order) {
        int month = month(order);
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day(order));
    }

    boolean dependsOnOrder() {
        return orderOpen && first != second;
    }

    LocalDateTime local(DateOrder order) {
        return LocalDate.of(year, month(order), day(order)).atStartOfDay().plusSeconds(secondOfDay);
    }

    private int month(DateOrder order) {
        return orderOpen && order == DateOrder.DAY_FIRST ? second : first;
    }

    private int day(DateOrder order) {
        return first + second - month(order);
    }
}
