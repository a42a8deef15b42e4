package org.coolflex.thermal.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.StepWeather;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.coolflex.testing.SharedData;
import org.coolflex.thermal.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WeatherApiTest {
    private static final String TABLE = """
            Time;Temperature (°C);Irradiance;Wind
            05/07/2025 12:00;30,5;800;2
            05/07/2025 13:00;31,5;700;3
            """;
    private static final String UPLOAD = "/weather?timeZone=+08:00&dateOrder=day-first";

    private final Api api = Running.THERMAL.newAggregator();

    @Test
    void servesATypicalYearForAnyYear() {
        JsonNode weather =
                api.post("/weather", SharedData.file("philadelphia-tmy3.epw")).expect(201);
        assertThat(weather.path("hours")).hasToString("8760");
        assertThat(weather.path("format").asString()).isEqualTo("epw");
        assertThat(weather.path("warnings")).isEmpty();

        // The file's second record ends at 02:00 with 2.2 °C and 10.8 m/s; its first has 2.2 °C and 9.8 m/s.
        StepWeather steps = steps(weather.path("id").asString(), "start=2031-01-01T01:00-05:00&stepMinutes=60");
        assertThat(steps.horizon()).hasSize(24).startsWith(new Conditions(2.2, 0, 10.3));
        assertThat(steps.warmUp()).hasSize(24);
    }

    @Test
    void keepsATableWithItsSettingsAndWarnings() {
        Reply created = api.post(UPLOAD + "&name=Suzhou", TABLE.getBytes(StandardCharsets.ISO_8859_1));
        JsonNode weather = created.expect(201);
        String id = weather.path("id").asString();

        assertThat(weather.path("name").asString()).isEqualTo("Suzhou");
        assertThat(weather.path("coverage").asString()).isEqualTo("2025-07-05T12:00+08:00 to 2025-07-05T14:00+08:00");
        assertThat(weather.path("warnings").path(0).asString()).contains("read as windows-1252");
        assertThat(api.get(created.header("Location")).expect(200)).isEqualTo(weather);
        assertThat(api.get("/weather").expect(200).path("items")).containsExactly(weather);
        assertThat(steps(id, "start=2025-07-05T04:00Z&hours=2&stepMinutes=60").horizon())
                .containsExactly(new Conditions(30.5, 800, 2), new Conditions(31.5, 700, 3));
        assertThat(api.get("/weather/" + id + "/steps?start=2025-07-05T12:00+08:00&hours=1")
                        .expect(200)
                        .path("warnings")
                        .toString())
                .contains("warm-up repeats the first day");
    }

    @Test
    void findsTheHottestWholeDayOnTheFilesClock() {
        // From noon to noon: the half days at both ends are the hottest, and of the two whole days the second.
        var table = new StringBuilder("time,temperature,irradiance,wind\n");
        int[] dailyC = {40, 28, 30, 40};
        for (int hour = 12; hour < 84; hour++) {
            table.append("2025-07-0%dT%02d:00+08:00,%d,0,2\n".formatted(1 + hour / 24, hour % 24, dailyC[hour / 24]));
        }

        assertThat(hottestDay(api.create("/weather", table.toString()))).isEqualTo("2025-07-03T00:00:00+08:00");
        assertThat(hottestDay(api.create(UPLOAD, TABLE))).isEqualTo("2025-07-05T12:00:00+08:00");
    }

    private String hottestDay(String id) {
        return api.get("/weather/" + id + "/hottest-day")
                .expect(200)
                .path("start")
                .asString();
    }

    @ParameterizedTest
    @CsvSource({
        "start=2025-07-05T12:00%2B08:00, lacks 2025-07-05T14:00+08:00 to 2025-07-06T12:00+08:00",
        "start=2025-07-05T04:00Z&stepMinutes=7, stepMinutes: 7",
        "start=2025-07-05T04:00Z&stepMinutes=0, stepMinutes: 0",
        "start=2025-07-05T04:00Z&hours=0, hours: 0",
        "start=2025-07-05T04:00Z&hours=2000000000, hours: 2000000000",
        "start=0025-07-05T04:00Z, give a year from 1900",
        "start=2025-07-05, start",
        "hours=1, start"
    })
    void refusesStepsThatItCannotGive(String query, String detail) {
        assertThat(api.get("/weather/" + api.create(UPLOAD, TABLE) + "/steps?" + query)
                        .problem(400))
                .contains(detail);
    }

    @Test
    void storesNothingOfAFileThatItRefuses() throws IOException {
        byte[] year = Files.readAllBytes(SharedData.file("philadelphia-tmy3.epw"));

        assertThat(api.post("/weather", Arrays.copyOf(year, year.length / 2)).problem(400))
                .contains("cut off");
        assertThat(api.post("/weather", SharedData.file("suzhou-buildings.geojson"))
                        .problem(400))
                .contains("is JSON; send an EPW file");
        assertThat(api.post("/weather?timeZone=UTC", TABLE).problem(400)).contains("row 2", "set dateOrder");
        assertThat(api.get("/weather").expect(200).path("items")).isEmpty();
    }

    @Test
    void showsAndDeletesWeatherOnlyForItsOrganisation() {
        String path = "/weather/" + api.create(UPLOAD, TABLE);
        String steps = path + "/steps?start=2025-07-05T04:00Z&hours=1";
        Api other = Running.THERMAL.newAggregator();

        assertThat(other.get(path).status()).isEqualTo(404);
        assertThat(other.get(steps).status()).isEqualTo(404);
        assertThat(other.delete(path).status()).isEqualTo(404);
        assertThat(api.get(steps).status()).isEqualTo(200);
        assertThat(api.delete(path).status()).isEqualTo(204);
        assertThat(api.get(steps).status()).isEqualTo(404);
    }

    @Test
    void createsOnceForAnIdempotencyKey() {
        Api keyed = api.with("Idempotency-Key", "july");
        assertThat(keyed.create(UPLOAD, TABLE)).isEqualTo(keyed.create(UPLOAD, TABLE));
    }

    private StepWeather steps(String id, String query) {
        return Api.JSON.treeToValue(
                api.get("/weather/" + id + "/steps?" + query).expect(200), StepWeather.class);
    }
}
