package org.coolflex.system.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coolflex.evaluation.fleet.core.FleetReader;
import org.coolflex.evaluation.series.file.SeriesReader;
import org.coolflex.evaluation.series.file.SeriesSettings;
import org.coolflex.evaluation.series.file.SeriesUnit;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.intake.weather.Weather;
import org.coolflex.testing.Workbooks;
import org.coolflex.thermal.district.core.DistrictReader;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives each reader damaged files. It may read one or refuse it with a message, but never fail otherwise or hang. */
class ParserFuzzTest {
    private static final int FILES = 150 * Mutator.TIMES;
    private static final Duration HANG = Duration.ofMinutes(1);
    private static final TimeSettings ZONE = TimeSettings.parse("America/New_York", null);

    record Format(String name, String sample, boolean workbook, Consumer<Path> reader) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Format> formats() {
        Consumer<Path> district =
                file -> DistrictReader.read(file, new DistrictSettings(null, null, null, true, Map.of()));
        Consumer<Path> weather = file -> Weather.read(file, ZONE, new Warnings())
                .steps(OffsetDateTime.parse("2025-07-18T00:00-05:00"), 60, 24, new Warnings());
        Consumer<Path> fleet = file -> FleetReader.read(file, new Warnings(), bytes -> {});
        String meter = SampleFiles.METER.lines().limit(20).collect(Collectors.joining("\n"));
        return List.of(
                new Format("GeoJSON", SampleFiles.GEO_JSON, false, district),
                new Format("WKT", SampleFiles.WKT, false, district),
                new Format("EPW", SampleFiles.EPW, false, weather),
                new Format("weather table", SampleFiles.WEATHER, false, weather),
                new Format("meter", meter.replace("kw", "energy"), false, series("kWh")),
                new Format("meter workbook", meter, true, series("kW")),
                new Format("prices", SampleFiles.PRICES, false, series("perMwh")),
                new Format("fleet", SampleFiles.FLEET, false, fleet),
                new Format("fleet workbook", SampleFiles.FLEET, true, fleet));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void readsOrRefuses(Format format, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("upload");
        String sample = format.sample();
        format.reader()
                .accept(Files.write(
                        file,
                        format.workbook()
                                ? Workbooks.zip(Workbooks.parts(sample))
                                : sample.getBytes(StandardCharsets.UTF_8)));
        var mutator = new Mutator(format);
        Map<String, String> faults = new TreeMap<>();
        for (int number = 0; number < FILES; number++) {
            Files.write(file, format.workbook() ? mutator.workbook(sample) : mutator.file(sample));
            String which = "file " + number;
            assertTimeoutPreemptively(HANG, () -> faultOf(format, file), which)
                    .ifPresent(fault -> faults.putIfAbsent(placeOf(fault), which + ", " + fault));
        }
        assertThat(faults).isEmpty();
    }

    private static Optional<Throwable> faultOf(Format format, Path file) {
        try {
            format.reader().accept(file);
            return Optional.empty();
        } catch (InvalidInputException refusal) {
            return Optional.empty();
        } catch (RuntimeException | StackOverflowError fault) {
            return Optional.of(fault);
        }
    }

    private static String placeOf(Throwable fault) {
        return Stream.of(fault.getStackTrace())
                .map(Object::toString)
                .filter(frame -> frame.contains("coolflex"))
                .limit(2)
                .collect(Collectors.joining(" < "));
    }

    private static Consumer<Path> series(String unit) {
        var settings = new SeriesSettings(SeriesUnit.parse(unit), null, null, null, List.of(), ZONE, null, null, null);
        return file -> SeriesReader.read(file, settings, new Warnings());
    }
}
