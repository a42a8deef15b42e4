package org.coolflex.market.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.market.Running.MARKET;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ResourceApiTest {
    private static final String SITE = """
            {"name": "Cold store", "site": {"reduceKw": 200}, "cost": {"startPricePerKw": 1.5}, "meter": {"timeZone": "Asia/Kolkata"}}""";
    private static final OffsetDateTime EVENING = OffsetDateTime.parse("2025-07-17T22:00Z");

    private final Api owner = MARKET.newAggregator();

    @Test
    void onlyItsOwnerSeesTheCostCurve() {
        String path = "/resources/" + owner.create("/resources", SITE);

        assertThat(owner.get(path).expect(200).at("/cost/startPricePerKw").asDouble())
                .isEqualTo(1.5);
        JsonNode seenByOperator = MARKET.as("utility", "operator").get(path).expect(200);
        assertThat(seenByOperator.path("kind").asString()).isEqualTo("site");
        assertThat(seenByOperator.has("cost")).isFalse();
        Api rival = MARKET.newAggregator();
        rival.get(path).problem(404);
        rival.put(path, SITE).problem(404);
        rival.delete(path).problem(404);
        rival.post(path + "/readings", Map.of("readings", List.of(reading(0, 15, 1))))
                .problem(404);
    }

    @Test
    void aNameIsTakenUntilItsResourceIsWithdrawn() {
        String path = "/resources/" + owner.create("/resources", SITE);

        assertThat(owner.post("/resources", SITE.replace("Cold", " Cold")).problem(409))
                .contains("name:", "\"Cold store\"");
        assertThat(owner.put(path, SITE.replace("Cold", "Warm")).problem(409)).contains("record goes by its name");
        assertThat(owner.put(path, SITE.replace("200", "250"))
                        .expect(200)
                        .at("/site/reduceKw")
                        .asInt())
                .isEqualTo(250);
        assertThat(owner.get("/resources").expect(200).path("items")).hasSize(1);
        MARKET.newAggregator().create("/resources", SITE);
        assertThat(owner.delete(path).status()).isEqualTo(204);
        owner.create("/resources", SITE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200                        | 0                                        | site: reduceKw and increaseKw are both 0
            200                        | -5                                       | site.reduceKw: -5 is negative
            1.5                        | 1.5, "stages": [{"kw": 9, "slope": -1}]  | cost.stages[0].slope: -1 is negative
            "site": {"reduceKw": 200}, | ''                                       | exactly one of fleet, district and site
            Asia/Kolkata               | Kolkata                                  | meter.timeZone
            """)
    void refusesUnsoundTerms(String sound, String unsound, String message) {
        assertThat(owner.post("/resources", SITE.replace(sound, unsound)).problem(400))
                .contains(message);
        assertThat(owner.get("/resources").expect(200).path("items")).isEmpty();
    }

    /** The reference keeps a value for each minute, and the readings cross midnight in UTC. */
    @Test
    void laterReadingsReplaceWhatTheyOverlap() {
        String path = "/resources/" + owner.create("/resources", SITE) + "/readings";
        var random = new Random(8);
        Map<Long, Double> expected = new TreeMap<>();
        for (int batch = 0; batch < 12; batch++) {
            List<Map<String, Object>> readings = new ArrayList<>();
            for (int from = random.nextInt(90); from < 240; from += 25 + random.nextInt(2) * random.nextInt(90)) {
                double kw = random.nextInt(1000) - 100;
                readings.add(reading(from, from + 25, kw));
                IntStream.range(from, from + 25).forEach(minute -> expected.put((long) minute, kw));
            }
            Collections.shuffle(readings, random);
            owner.post(path, Map.of("readings", readings)).expect(200);
        }

        Map<Long, Double> found = new TreeMap<>();
        for (JsonNode reading : owner.get(path).expect(200).path("readings")) {
            for (long minute = minute(reading.path("start")); minute < minute(reading.path("end")); minute++) {
                assertThat(found.put(minute, reading.path("kw").asDouble())).isNull();
            }
        }
        assertThat(found).isEqualTo(expected);
    }

    @Test
    void readingsThatContradictEachOtherAreAllRefused() {
        String path = "/resources/" + owner.create("/resources", SITE);

        assertThat(send(path, reading(0, 15, 1), reading(300, 330, 1), reading(315, 330, 2))
                        .problem(400))
                .contains("overlaps", "2025-07-18T03:15");
        assertThat(send(path, reading(0, 15, 1), reading(30, 15, 1)).problem(400))
                .contains("readings[1]");
        assertThat(owner.get(path).expect(200).has("readings")).isFalse();
        send(path, reading(0, 15, 1)).expect(200);
        assertThat(owner.get(path).expect(200).at("/readings/end").asString()).isEqualTo("2025-07-18T03:45:00+05:30");
    }

    @Test
    void hoursThatHaveNotComeCannotBeReported() {
        String path = "/resources/" + owner.create("/resources", SITE);
        OffsetDateTime now = OffsetDateTime.now();

        assertThat(send(path, Map.of("start", now, "end", now.plusHours(1), "kw", 0))
                        .problem(400))
                .contains("has not ended yet");
        send(path, Map.of("start", now.minusHours(1), "end", now, "kw", 0)).expect(200);
    }

    private Reply send(String resource, Object... readings) {
        return owner.post(resource + "/readings", Map.of("readings", List.of(readings)));
    }

    private static Map<String, Object> reading(int fromMinute, int toMinute, double kw) {
        return Map.of("start", EVENING.plusMinutes(fromMinute), "end", EVENING.plusMinutes(toMinute), "kw", kw);
    }

    private static long minute(JsonNode time) {
        return Duration.between(EVENING, OffsetDateTime.parse(time.asString())).toMinutes();
    }
}
