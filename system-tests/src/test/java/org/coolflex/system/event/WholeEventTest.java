package org.coolflex.system.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coolflex.system.event.Call.START;
import static org.coolflex.system.event.Call.part;
import static org.coolflex.system.event.Owner.USUAL_KW;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.coolflex.system.Running;
import org.coolflex.system.openadr.Ven;
import org.coolflex.testing.Api;
import org.coolflex.testing.Vtn;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * 400 kW are called. A fleet asks 1 for 60 kW, a site 2 for 200 kW, and two blocks of a district 2.5 for 150 kW; a
 * fourth resource asks 3. So 410 kW clear at 2.5. Each owner's meter then shows what its own order told it to do. The
 * site's owner speaks only OpenADR, through a client that is generated from its specification.
 */
class WholeEventTest {
    private static final Offset<Double> KW = within(0.01);
    private static final double PRICE = 2.5;

    private final Api operator = Running.STACK.operator();
    private final Owner north = Owner.make(operator);
    private final Owner south = Owner.make(operator);

    @AutoClose
    private final VenOwner east = VenOwner.make(operator);

    @Test
    void goesFromTheCallToStatements() throws Exception {
        run(List.of());
    }

    @Test
    void doesSoWithTheServiceKilledAtEachStage() throws Exception {
        run(List.of("firmCapacity", "BIDDING", "CLEARING", "controller", "DELIVERING", "baseline", "SETTLING"));
    }

    private void run(List<String> killedAt) throws Exception {
        Map<String, Object> blocks =
                Map.of("districtId", north.uploadDistrict(), "blocks", List.of("block-1", "block-2"));
        String district =
                north.withHistory(north.enrol("Old town", "district", blocks, Owner.cost(PRICE, 150), true), START);
        String dear = north.site("Foundry", 500, 3, START);
        String fleet = south.withHistory(
                south.enrol("Homes", "fleet", Map.of("fleetId", south.uploadFleet()), Owner.cost(9, 1), false), START);
        String site = east.site("Cold store", 200, 2, USUAL_KW);

        try (var crashes = new Crashes(Running.STACK, killedAt)) {
            Call call = Call.post(
                    operator,
                    START,
                    400,
                    List.of(district, dear, fleet, site),
                    "closesAt",
                    OffsetDateTime.now().plusHours(1));
            crashes.at("firmCapacity");
            call.reach("bidding");
            south.api()
                    .post(call.auction() + "/bids", "building_id,start_price_per_kw,kw,slope\nHomes,1,60,0")
                    .expect(201);
            call.order("close-bidding");
            crashes.at("BIDDING", "CLEARING", "controller", "DELIVERING");
            call.reach("measuring");

            followSchedule(call, district);
            crashes.at("baseline");
            followController(call, fleet);
            followSetpoints();
            crashes.at("SETTLING");

            JsonNode event = call.reach("settled");
            assertPaid(event, "Homes", south, 60);
            assertPaid(event, "Cold store", east.viewer(), 200);
            assertPaid(event, "Old town", north, 150);
            assertThat(part(event, "Foundry").path("status").asString()).isEqualTo("not-awarded");
            assertThat(event.at("/outcome/payment").asDouble()).isCloseTo(410 * PRICE, KW);
            assertNothingWasDoneTwice(event);
        }
    }

    /** The district's meter falls by what the buildings' own schedules add up to. */
    private void followSchedule(Call call, String district) {
        String allocation = part(north.api().get(call.path()).expect(200), "Old town")
                .at("/links/allocation")
                .asString();
        double[] kw = new double[4];
        Arrays.fill(kw, USUAL_KW);
        for (Map<String, String> row : north.api().get(allocation + "/schedule").rows()) {
            long step = Math.floorDiv(
                    Duration.between(START, OffsetDateTime.parse(row.get("time")))
                            .toMinutes(),
                    15);
            if (step >= 0 && step < kw.length) {
                kw[(int) step] +=
                        Double.parseDouble(row.get("planned_kw")) - Double.parseDouble(row.get("baseline_kw"));
            }
        }
        north.report(district, START, 1, kw);
    }

    /** The fleet's meter falls by what its live controller aims for. */
    private void followController(Call call, String fleet) {
        String controller = part(south.api().get(call.path()).expect(200), "Homes")
                .at("/links/controller")
                .asString();
        JsonNode outlook = south.api()
                .post(
                        controller + "/ticks",
                        Map.of("time", START, "units", List.of(Map.of("unitId", "unit-1", "indoorC", 26, "on", true))))
                .expect(200)
                .path("outlook");
        south.report(
                fleet,
                START,
                1,
                USUAL_KW
                        + outlook.path("targetKw").asDouble()
                        - outlook.path("baselineKw").asDouble());
    }

    /** The site's meter shows the setpoints that its VEN polled. */
    private void followSetpoints() {
        Ven.Dispatch award = east.ven().poll("Cold store").orElseThrow();
        assertThat(award.awardKw()).isEqualTo(200);
        assertThat(award.pricePerKwh()).isEqualTo(PRICE);
        east.ven().report(award, award.setpointKw());
    }

    private void assertPaid(JsonNode event, String name, Owner owner, double kw) {
        JsonNode part = part(event, name);
        for (String figure : List.of("awardedKw", "dispatchedKw", "deliveredKw", "paidKw")) {
            assertThat(part.path(figure).asDouble())
                    .as("%s of %s", figure, part)
                    .isCloseTo(kw, KW);
        }
        assertThat(part.path("plannedKw").asDouble()).isCloseTo(kw, within(0.03 * kw));
        List<Map<String, String>> statement =
                owner.api().get(event.at("/links/statement").asString()).rows();
        assertThat(statement).hasSize(1);
        assertThat(Double.parseDouble(statement.get(0).get("payment"))).isCloseTo(kw * PRICE, within(0.03));
        part.path("links").forEach(link -> owner.api().get(link.asString()).expect(200));
    }

    private void assertNothingWasDoneTwice(JsonNode event) {
        assertThat(List.of(
                        north.count("/firm-capacities"),
                        north.count("/allocations"),
                        north.count("/baselines"),
                        south.count("/evaluations"),
                        south.count("/controllers"),
                        south.count("/baselines")))
                .containsOnly(1);
        assertThat(new Vtn(east.viewer().api()).ids("/events?targets=Cold+store"))
                .hasSize(1);
        assertThat(operator.get(event.at("/links/auction").asString() + "/audit")
                        .expect(200)
                        .findValuesAsString("action"))
                .containsExactly("settled", "cleared", "bid-placed", "bid-placed", "bid-placed", "called");
        assertThat(event.path("timeline").findValuesAsString("message")).doesNotHaveDuplicates();
        assertThat(event.path("timeline").findValuesAsString("stage").stream().distinct())
                .containsExactly(
                        "evaluating", "bidding", "clearing", "dispatching", "delivering", "measuring", "settling");
    }
}
