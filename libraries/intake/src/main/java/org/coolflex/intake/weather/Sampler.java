package org.coolflex.intake.weather;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.weather.Timeline.Position;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.StepWeather;

/** Turns records into the constant weather of each step of a run. */
final class Sampler {
    private static final long DAY_SECONDS = Duration.ofDays(1).toSeconds();

    private final Weather weather;
    private final Timeline timeline;
    private final int stepMinutes;
    private final long stepSeconds;
    private final Warnings warnings;

    Sampler(Weather weather, int stepMinutes, Warnings warnings) {
        this.weather = weather;
        this.timeline = weather.timeline();
        this.stepMinutes = stepMinutes;
        this.stepSeconds = 60L * stepMinutes;
        this.warnings = warnings;
    }

    StepWeather steps(OffsetDateTime start, int count) {
        long from = start.toEpochSecond();
        List<Conditions> horizon = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            horizon.add(step(from + i * stepSeconds).orElseThrow(() -> lacking(start, index, count)));
        }
        List<Conditions> warmUp = new ArrayList<>();
        for (long time = from - StepWeather.WARM_UP_HOURS * 3600L; time < from; time += stepSeconds) {
            long missed = time;
            warmUp.add(step(time).orElseGet(() -> standIn(missed, horizon.get(0))));
        }
        Integer recorded = timeline.recordedYear();
        if (recorded != null && recorded != timeline.onClock(from).getYear()) {
            warnings.add("The weather is dated " + recorded + " and was matched by month, day and hour");
        }
        return new StepWeather(stepMinutes, warmUp, horizon);
    }

    private Conditions standIn(long time, Conditions atStart) {
        warnings.add("The weather lacks some of the " + StepWeather.WARM_UP_HOURS + " hours before the start, so the"
                + " warm-up repeats the first day; include the day before for a truer start");
        return step(time + DAY_SECONDS).orElse(atStart);
    }

    /** Each record counts by its share of the step, which conserves the sun's energy at any step and offset. */
    private Optional<Conditions> step(long from) {
        long to = from + stepSeconds;
        double middle = from + stepSeconds / 2.0;
        Position central = null;
        double outdoorC = 0;
        double irradianceWPerM2 = 0;
        double windMPerS = 0;
        for (long time = from; time < to; ) {
            Position position = timeline.locate(time);
            if (position == null) {
                return Optional.empty();
            }
            if (timeline.borrowsLeapDay(time, position)) {
                warnings.add("The weather has no 29 February, so 28 February was used for it");
            }
            double share = (double) (Math.min(to, position.end()) - time) / stepSeconds;
            outdoorC += share * weather.outdoorC()[position.record()];
            irradianceWPerM2 += share * weather.irradianceWPerM2()[position.record()];
            windMPerS += share * weather.windMPerS()[position.record()];
            central = time <= middle ? position : central;
            time = position.end();
        }
        if (weather.format() == Weather.Format.EPW && central != null) {
            outdoorC = interpolated(weather.outdoorC(), central, middle);
            windMPerS = interpolated(weather.windMPerS(), central, middle);
        }
        return Optional.of(new Conditions(outdoorC, irradianceWPerM2, windMPerS));
    }

    /** Between the readings that end this record and the one before. The first of a part year has only its own. */
    private double interpolated(double[] readings, Position position, double time) {
        Position before = timeline.locate(position.start() - 1);
        double atEnd = readings[position.record()];
        double atStart = before == null ? atEnd : readings[before.record()];
        return atStart + (atEnd - atStart) * (time - position.start()) / (position.end() - position.start());
    }

    private InvalidInputException lacking(OffsetDateTime start, int first, int count) {
        int end = first;
        while (end < count && step(start.toEpochSecond() + end * stepSeconds).isEmpty()) {
            end++;
        }
        return new InvalidInputException("start: the weather lacks " + start.plusSeconds(first * stepSeconds) + " to "
                + start.plusSeconds(end * stepSeconds) + "; it covers " + timeline.coverage()
                + ", so change start or hours, or upload weather for those dates");
    }
}
