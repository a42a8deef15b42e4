package org.coolflex.evaluation.baseline.core;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coolflex.evaluation.baseline.core.SkippedDay.Reason;
import org.coolflex.evaluation.baseline.core.WallClock.Stretch;
import org.coolflex.intake.InvalidInputException;

/**
 * The days that a baseline stands on, and those passed over on the way to them; both with the latest first.
 *
 * @param daysBack how many days before the event each used one is
 */
record Days(List<Integer> daysBack, List<SkippedDay> skipped) {
    /** Chooses among the days on which all the windows can be read. The first window is the event's own. */
    static Days choose(List<Window> windows, Calendar calendar, Rules rules) {
        Window during = windows.get(0);
        LocalDate eventDay = during.event().day();
        List<Integer> eligible = new ArrayList<>();
        List<SkippedDay> skipped = new ArrayList<>();
        for (int back = 1; back <= Rules.LOOK_BACK_DAYS && eligible.size() < rules.latest(); back++) {
            Optional<Reason> reason = objection(back, windows, calendar);
            if (reason.isPresent()) {
                skipped.add(new SkippedDay(eventDay.minusDays(back), reason.get()));
            } else {
                eligible.add(back);
            }
        }
        if (eligible.size() < rules.fewest()) {
            throw tooFew(eligible.size(), rules, eventDay, skipped);
        }
        // The sort is stable, so of two days with the same load the later stays.
        eligible.sort(Comparator.comparingDouble(back -> -during.usualKw(List.of(back))));
        eligible.stream()
                .skip(rules.highest())
                .forEach(back -> skipped.add(new SkippedDay(eventDay.minusDays(back), Reason.LOW_LOAD)));
        skipped.sort(Comparator.comparing(SkippedDay::day).reversed());
        return new Days(eligible.stream().limit(rules.highest()).sorted().toList(), skipped);
    }

    private static Optional<Reason> objection(int back, List<Window> windows, Calendar calendar) {
        Window during = windows.get(0);
        Event event = during.event();
        LocalDate day = event.day().minusDays(back);
        Optional<Reason> unlike = calendar.unlikeness(day, event.day());
        if (unlike.isPresent()) {
            return unlike;
        }
        // Near midnight, the hours that are read reach into a neighbouring day.
        List<Stretch> read = windows.stream()
                .flatMap(window -> window.earlier(back).stream())
                .toList();
        Stream<LocalDate> touched = read.stream()
                .flatMap(stretch -> Stream.of(stretch.start(), stretch.end() - 1))
                .map(second -> event.time(second).toLocalDate());
        if (Stream.concat(Stream.of(day), touched).anyMatch(calendar.excludedDays()::contains)) {
            return Optional.of(Reason.EXCLUDED);
        }
        long from = read.stream().mapToLong(Stretch::start).reduce(midnight(day, event), Math::min);
        long to = read.stream().mapToLong(Stretch::end).reduce(midnight(day.plusDays(1), event), Math::max);
        if (!during.meterKw().gaps(from, to).isEmpty()) {
            return Optional.of(Reason.GAP);
        }
        return windows.stream().allMatch(window -> window.existsOn(back))
                ? Optional.empty()
                : Optional.of(Reason.CLOCK_CHANGE);
    }

    private static long midnight(LocalDate day, Event event) {
        return day.atStartOfDay(event.zone()).toEpochSecond();
    }

    private static InvalidInputException tooFew(int found, Rules rules, LocalDate eventDay, List<SkippedDay> skipped) {
        String reasons =
                skipped.stream().collect(groupingBy(SkippedDay::reason, TreeMap::new, counting())).entrySet().stream()
                        .map(entry ->
                                entry.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": "
                                        + entry.getValue())
                        .collect(joining(", "));
        return new InvalidInputException(
                "seriesId: too few days for a baseline: it needs %d, and only %d of the %d before %s can be used (%s); upload more history, or fill its gaps"
                        .formatted(rules.fewest(), found, Rules.LOOK_BACK_DAYS, eventDay, reasons));
    }
}
