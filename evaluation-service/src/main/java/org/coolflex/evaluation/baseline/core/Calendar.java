package org.coolflex.evaluation.baseline.core;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.coolflex.evaluation.baseline.core.SkippedDay.Reason;

/** Which days are like which, and which had an event of their own. */
public record Calendar(Set<LocalDate> holidays, Set<LocalDate> excludedDays) {
    boolean isBusinessDay(LocalDate day) {
        return !isWeekend(day) && !holidays.contains(day);
    }

    /** Why a day cannot stand for the event's, if it is of the other kind. */
    Optional<Reason> unlikeness(LocalDate day, LocalDate eventDay) {
        if (isBusinessDay(day) == isBusinessDay(eventDay)) {
            return Optional.empty();
        }
        if (isBusinessDay(day)) {
            return Optional.of(Reason.BUSINESS_DAY);
        }
        return Optional.of(isWeekend(day) ? Reason.WEEKEND : Reason.HOLIDAY);
    }

    private static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
    }
}
