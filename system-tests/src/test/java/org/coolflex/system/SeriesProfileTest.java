package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.system.Running.STACK;

import java.util.UUID;
import org.assertj.core.data.Offset;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A series that evaluation-service keeps, as a profile of another service. */
class SeriesProfileTest {
    private static final Offset<Double> KW = within(1e-6);

    /** One room that takes 0.1 kW for each kelvin above 25 °C outdoors. */
    private static final String FLEET = """
            unit_id,setpoint_c,on,rated_kw,resistance_k_per_kw,capacity_kj_per_k,eer
            flat,25,true,2,4,3000,2.5""";

    /** From 13:00 in the request's offset: 35, 37 and 31 °C, then a gap. */
    private static final String WEATHER = """
            time,temperature
            2025-07-18T05:00Z,95
            2025-07-18T05:10Z,98.6
            2025-07-18T05:20Z,87.8
            2025-07-18T06:00Z,86""";

    private static final String REQUEST = """
            {"fleetId": "%s", "outdoorC": {"seriesId": "%s"}, "start": "2025-07-18T13:00+08:00", "minutes": %d,
             "stepSeconds": 60,
             "order": {"start": "2025-07-18T13:00+08:00", "end": "2025-07-18T13:10+08:00",
                       "direction": "reduce", "kw": 0.5}}""";

    private final Api api = newAggregator();
    private final String fleet = api.create("/fleets", FLEET);
    private final String weather = api.create("/series?unit=F", WEATHER);

    @Test
    void aControlRunsBaselineFollowsTheUploadedTemperatures() {
        JsonNode baselineKw =
                api.run("/control-runs", REQUEST.formatted(fleet, weather, 30)).at("/result/series/baselineKw");

        assertThat(baselineKw).hasSize(30);
        assertThat(baselineKw.get(9).asDouble()).isCloseTo(1.0, KW);
        assertThat(baselineKw.get(10).asDouble()).isCloseTo(1.2, KW);
        assertThat(baselineKw.get(29).asDouble()).isCloseTo(0.6, KW);
    }

    @Test
    void aSeriesThatCannotServeIsRefusedUnderTheFieldsName() {
        assertThat(refusal(weather, 40, 400))
                .startsWith("outdoorC.seriesId")
                .contains("gap from 2025-07-18T13:30+08:00");
        assertThat(refusal(weather, 90, 400)).contains("covers 2025-07-18T05:00Z to 2025-07-18T06:10Z");
        assertThat(refusal(api.create("/series?unit=kW", WEATHER), 30, 400)).contains("holds power");
        assertThat(refusal(newAggregator().create("/series?unit=F", WEATHER), 30, 404))
                .startsWith("outdoorC.seriesId");
    }

    private String refusal(String series, int minutes, int status) {
        return api.post("/control-runs", REQUEST.formatted(fleet, series, minutes))
                .problem(status);
    }

    private static Api newAggregator() {
        return STACK.operator().newClient("profile-" + UUID.randomUUID(), "aggregator");
    }
}
