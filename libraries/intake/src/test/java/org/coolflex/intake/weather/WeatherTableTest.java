package org.coolflex.intake.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.OffsetDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.StepWeather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherTableTest extends WeatherFixture {
    private static final String HEADER = "time,temperature,irradiance,wind\n";
    private static final OffsetDateTime MIDNIGHT = OffsetDateTime.parse("2025-07-18T00:00Z");

    @Test
    void holdsEachRowUntilTheNextAndAveragesThoseWithinAStep() {
        Weather weather = read(table("00:00Z,20,0,1>00:30Z,22,100,3>01:00Z,30,400,5"));
        assertThat(weather.timeline().hours()).isEqualTo(1.5);
        assertThat(horizon(weather, "2025-07-18T00:00Z", 60, 1)).containsExactly(new Conditions(21, 50, 2));
        assertThat(horizon(weather, "2025-07-18T09:20+08:00", 10, 1)).containsExactly(new Conditions(30, 400, 5));
    }

    @Test
    void warmsUpOnTheDayBefore() {
        StepWeather steps = read(hours(-24, 24)).steps(MIDNIGHT, 60, 24, warnings);
        assertThat(steps.warmUp())
                .hasSize(24)
                .startsWith(new Conditions(-24, 0, 1))
                .endsWith(new Conditions(-1, 0, 1));
        assertThat(warnings.lines()).isEmpty();
    }

    @Test
    void warmsUpOnARepeatOfTheFirstDayIfThereIsNoDayBefore() {
        StepWeather steps = read(hours(0, 24)).steps(MIDNIGHT, 10, 144, warnings);
        assertThat(steps.warmUp()).isEqualTo(steps.horizon());
        assertThat(warnings.lines()).singleElement().asString().contains("repeats the first day");
    }

    @Test
    void namesTheDatesThatItLacksWithoutWrapping() {
        assertThatThrownBy(() -> read(hours(0, 24)).steps(MIDNIGHT.minusHours(2), 60, 24, warnings))
                .hasMessageContaining("lacks 2025-07-17T22:00Z to 2025-07-18T00:00Z")
                .hasMessageContaining("covers 2025-07-18T00:00Z to 2025-07-19T00:00Z");
    }

    @Test
    void sortsDropsRepeatsAndFillsShortGaps() {
        Weather weather = read(table("01:00Z,NaN,999,-999>00:00Z,20,-2,1>00:00Z,20,-2,1>02:00Z,22,,3>04:00Z,26,0,5"));
        assertThat(weather.outdoorC()).containsExactly(new double[] {20, 21, 22, 24, 26}, ROUNDING);
        assertThat(weather.irradianceWPerM2()).containsExactly(new double[] {0, 999, 666, 333, 0}, ROUNDING);
        assertThat(weather.windMPerS()).containsExactly(new double[] {1, 2, 3, 4, 5}, ROUNDING);
        assertThat(warnings.lines()).hasSize(7);
    }

    @Test
    void takesAChangeOfStepForNoGap() {
        String quarters = ">03:00Z,1,0,1>03:15Z,1,0,1>03:30Z,1,0,1>03:45Z,1,0,1>04:00Z,1,0,1";
        Weather weather = read(table("00:00Z,1,0,1>01:00Z,1,0,1>02:00Z,1,0,1" + quarters));
        assertThat(weather.timeline().hours()).isEqualTo(4.25);
        assertThat(warnings.lines()).isEmpty();
    }

    @Test
    void convertsTheUnitsThatHeadersName() {
        Weather weather = read("""
                Date;Time (UTC);Temp (°F);GHI [kW/m²];wind_speed_kmh
                18.07.2025;00:00;95;0,5;18
                18.07.2025;01:00;99,5;0,5;18
                """);
        assertThat(horizon(weather, "2025-07-18T00:00Z", 60, 2))
                .containsExactly(new Conditions(35, 500, 5), new Conditions(37.5, 500, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00:00Z,86,0,1>01:00Z,87,0,1               | row 2, temperature: "86" is outside -90 to 60 °C; it looks like Fahrenheit
            00:00Z,300,0,1>01:00Z,301,0,1             | it looks like kelvin
            00:00Z,20,0,-1>01:00Z,20,0,1              | row 2, wind: "-1" is outside 0 to 90 m/s
            00:00Z,20,0,1>00:00Z,21,0,1               | rows 2 and 3 give different weather
            00:00Z,20,0,1>01:00Z,20,0,1>09:00Z,20,0,1 | lacks 7 h between rows 3 and 4
            00:00Z,20,0,1>12:00Z,20,0,1               | 12 hours apart
            00:00Z,20,0,>01:00Z,20,0,                 | wind is missing in every row
            00:00,20,0,1>01:00,20,0,1                 | set timeZone
            00:00Z,20,0,1                             | only one time
            """)
    void namesTheFault(String rows, String message) {
        assertThatThrownBy(() -> read(table(rows)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private static String table(String rows) {
        return HEADER + "2025-07-18T" + rows.replace(">", "\n2025-07-18T");
    }

    /** The temperature is the number of hours since midnight. */
    private static String hours(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(hour -> MIDNIGHT.plusHours(hour) + "," + hour + ",0,1")
                .collect(Collectors.joining("\n", HEADER, ""));
    }
}
