package org.coolflex.intake.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.coolflex.intake.time.TimeSettings;
import org.coolflex.physics.district.Conditions;
import org.coolflex.testing.SharedData;
import org.junit.jupiter.api.Test;

/** In the generated files the temperature is the day of the month, the wind the hour, and the sun ten times that. */
class EpwTest extends WeatherFixture {
    private static final String JULY = epw("2023-07-01", "2023-07-31");

    @Test
    void interpolatesReadingsToTheMiddleOfTheStepAndHoldsTheSun() throws IOException {
        Path file = SharedData.file("philadelphia-tmy3.epw");
        List<String> lines = Files.readAllLines(file);
        int hour14 = 8 + 24 * (LocalDate.of(2025, 7, 18).getDayOfYear() - 1) + 13;
        String[] at13 = lines.get(hour14 - 1).split(",", -1);
        String[] at14 = lines.get(hour14).split(",", -1);

        Weather weather = Weather.read(file, TimeSettings.NONE, warnings);
        Conditions step = horizon(weather, "2025-07-18T18:10Z", 10, 1).get(0);

        assertThat(weather.timeline().hours()).isEqualTo(8760);
        assertThat(step.outdoorC())
                .isCloseTo(0.75 * Double.parseDouble(at13[6]) + 0.25 * Double.parseDouble(at14[6]), ROUNDING);
        assertThat(step.windMPerS())
                .isCloseTo(0.75 * Double.parseDouble(at13[21]) + 0.25 * Double.parseDouble(at14[21]), ROUNDING);
        assertThat(step.irradianceWPerM2()).isEqualTo(Double.parseDouble(at14[13]));
        assertThat(warnings.lines()).isEmpty();
    }

    @Test
    void sharesTheSunBetweenTheHoursThatAStepStraddles() {
        assertThat(horizon(read(JULY), "2023-07-18T11:30-05:00", 60, 1)).containsExactly(new Conditions(18, 125, 12));
    }

    @Test
    void wrapsAtNewYearAndRepeats28FebruaryForALeapDay() {
        Weather weather = read(epw("2023-01-01", "2023-12-31"));
        assertThat(horizon(weather, "2030-12-31T23:00-05:00", 60, 2))
                .containsExactly(new Conditions(31, 240, 23.5), new Conditions(16, 10, 12.5));
        assertThat(horizon(weather, "2028-02-29T12:00-05:00", 60, 1)).containsExactly(new Conditions(28, 130, 12.5));
        assertThat(warnings.lines())
                .containsExactly(
                        "The weather is dated 2023 and was matched by month, day and hour",
                        "The weather has no 29 February, so 28 February was used for it");
    }

    @Test
    void usesALeapDayOnlyInLeapYears() {
        Weather weather = read(epw("2023-12-30", "2024-03-02"));
        assertThat(horizon(weather, "2028-02-29T12:00-05:00", 60, 1).get(0).outdoorC())
                .isEqualTo(29);
        assertThat(horizon(weather, "2025-03-01T00:00-05:00", 60, 1).get(0).outdoorC())
                .isEqualTo((28 + 1) / 2.0);
        assertThat(warnings.lines()).singleElement().asString().contains("leap day");
    }

    @Test
    void goesByDatesInAFileOfSeveralYears() {
        Weather weather = read(epw("2022-07-01", "2023-07-02"));
        assertThat(horizon(weather, "2023-07-02T12:00-05:00", 60, 1).get(0).outdoorC())
                .isEqualTo(2);
        assertThatThrownBy(() -> horizon(weather, "2024-07-01T00:00-05:00", 60, 1))
                .hasMessageContaining("lacks 2024");
    }

    @Test
    void namesTheDatesThatAPartYearLacks() {
        assertThatThrownBy(() -> horizon(read(JULY), "2025-07-31T12:00-05:00", 60, 24))
                .hasMessageContaining("lacks 2025-08-01T00:00-05:00 to 2025-08-01T12:00-05:00")
                .hasMessageContaining("covers 1 July 00:00 -05:00 to 1 August 00:00 -05:00 of any year");
    }

    @Test
    void readsRecordsShorterThanAnHour() {
        String halves = JULY.replace("DATA PERIODS,1,1", "DATA PERIODS,1,2")
                .replaceAll("(?m)^(2023,7,\\d+,\\d+),0,(.*)$", "$1,30,$2\n$1,60,$2");
        assertThat(horizon(read(halves), "2023-07-18T12:00-05:00", 30, 2))
                .containsExactly(new Conditions(18, 130, 12.5), new Conditions(18, 130, 13));
    }

    @Test
    void readsAFileThatASpreadsheetSaved() {
        String saved = JULY.replace("Town", "São Paulo").replace("\n", ",,,,\r\n");
        for (String text : List.of(saved, saved.replace(',', ';').replace('.', ','))) {
            assertThat(read(text)).usingRecursiveComparison().isEqualTo(read(JULY));
        }
    }

    @Test
    void readsPastCommasInNamesAndQuotesInComments() {
        String text = JULY.replace("Town", "Washington, DC").replace("Generated", "\"Generated\" by hand");
        assertThat(read(text)).usingRecursiveComparison().isEqualTo(read(JULY));
    }

    @Test
    void fillsShortGapsOfValuesAndOfRows() {
        String text = JULY.replace(record(LocalDate.of(2023, 7, 18), 12), record("2023,7,18,12", "99.9", 9999, 999))
                .replaceAll("(?m)^2023,7,19,[3-8],.*\n", "");
        assertThat(read(text)).usingRecursiveComparison().isEqualTo(read(JULY));
        assertThat(warnings.lines())
                .hasSize(4)
                .contains("Missing temperature was filled by interpolation (1 h from row 423)")
                .contains("Missing rows were filled by interpolation (6 h between rows 437 and 438)");
    }

    @Test
    void refusesLongGapsAndDisorder() {
        assertThatThrownBy(() -> read(JULY.replaceAll("(?m)^2023,7,19,[3-9],.*\n", "")))
                .hasMessageContaining("lacks 7 h between rows 437 and 438");
        assertThatThrownBy(() -> read(JULY.replace(",18.0,", ",99.9,")))
                .hasMessageContaining("temperature is missing for 24 h from row 412");
        assertThatThrownBy(() -> read(JULY.replace("2023,7,19,3,", "2023,7,19,2,")))
                .hasMessageContaining("row 438: hour 2 of 7/19 is repeated");
    }

    @Test
    void refusesAFileThatIsCutOffAnywhere() {
        int lineEnd = JULY.indexOf("2023,7,19,1,");
        for (int length : new int[] {JULY.indexOf("DATA"), lineEnd, lineEnd + 20, JULY.length() - 10}) {
            assertThatThrownBy(() -> read(JULY.substring(0, length))).hasMessageContaining("cut off");
        }
    }

    private static String epw(String firstDay, String lastDay) {
        LocalDate first = LocalDate.parse(firstDay);
        LocalDate last = LocalDate.parse(lastDay);
        StringBuilder text = new StringBuilder(
                        "LOCATION,Town,PA,USA,Test,1,39.9,-75.2,-5.0,2.0\nCOMMENTS 1,Generated\n")
                .append("DATA PERIODS,1,1,Data,Sunday,%2d/%2d,%2d/%2d\n"
                        .formatted(
                                first.getMonthValue(),
                                first.getDayOfMonth(),
                                last.getMonthValue(),
                                last.getDayOfMonth()));
        first.datesUntil(last.plusDays(1)).forEach(day -> {
            for (int hour = 1; hour <= 24; hour++) {
                text.append(record(day, hour));
            }
        });
        return text.toString();
    }

    private static String record(LocalDate day, int hour) {
        String stamp = day.getYear() + "," + day.getMonthValue() + "," + day.getDayOfMonth() + "," + hour;
        return record(stamp, day.getDayOfMonth() + ".0", 10 * hour, hour);
    }

    private static String record(String stamp, String temperature, int sun, int wind) {
        return stamp + ",0,?9," + temperature + ",0".repeat(6) + "," + sun + ",0".repeat(7) + "," + wind
                + ",0".repeat(13) + "\n";
    }
}
