package org.coolflex.system.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coolflex.system.event.Call.START;
import static org.coolflex.system.event.Call.part;
import static org.coolflex.system.event.Owner.USUAL_KW;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EventRulesTest {
    private final Api operator = Running.STACK.operator();
    private final Owner owner = Owner.make(operator);

    @Test
    void capacityIsSoldToOneOfTheEventsThatOverlapUntilThatIsCancelled() {
        List<String> site = List.of(owner.site("Store", 100, 1, START));
        OffsetDateTime closing = OffsetDateTime.now().plusHours(1);
        List<Call> rivals = Stream.of(0, 15, 45)
                .map(late -> Call.post(operator, START.plusMinutes(late), 100, site, "closesAt", closing))
                .toList();
        rivals.forEach(call -> call.reach("bidding"));

        rivals.parallelStream().forEach(call -> call.order("close-bidding"));

        Map<Boolean, List<Call>> won = rivals.stream()
                .collect(Collectors.partitioningBy(call -> operator.with("Prefer", "wait=60")
                                .get(call.path() + "?until=measuring")
                                .expect(200)
                                .at("/outcome/clearedKw")
                                .asInt()
                        > 0));
        assertThat(won.get(true)).hasSize(1);
        Call winner = won.get(true).get(0);
        assertThat(part(won.get(false).get(0).reach("settled"), "Store")
                        .path("reason")
                        .asString())
                .contains("sold to the event", winner.path().substring("/events/".length()));
        assertThat(owner.api().delete("/resources/" + site.get(0)).problem(409)).contains("counts on this resource");

        Call later = Call.post(operator, START.plusMinutes(105), 100, site);
        winner.order("cancel");
        Call again = Call.post(operator, START, 100, site);
        for (Call call : List.of(later, again)) {
            assertThat(call.reach("measuring").at("/outcome/clearedKw").asInt()).isEqualTo(100);
            call.order("cancel");
        }
    }

    @Test
    void aFleetOrBlockIsEnrolledOnceAndOnlyByItsOwner() {
        String district = owner.uploadDistrict();
        owner.enrol(
                "West",
                "district",
                Map.of("districtId", district, "blocks", List.of("block-1")),
                Owner.cost(1, 1),
                true);
        owner.enrol(
                "East",
                "district",
                Map.of("districtId", district, "blocks", List.of("block-2")),
                Owner.cost(1, 1),
                true);
        Map<String, Object> whole =
                Owner.terms("All", "district", Map.of("districtId", district), Owner.cost(1, 1), true);

        assertThat(owner.api().post("/resources", whole).problem(409)).contains("enrolled already");
        assertThat(operator.post("/resources", whole).problem(403))
                .contains("district.districtId", owner.organisation());
        Owner.make(operator).api().post("/resources", whole).problem(404);
        assertThat(owner.api()
                        .post(
                                "/resources",
                                Owner.terms(
                                        "Lost",
                                        "district",
                                        Map.of("districtId", district, "blocks", List.of("block-9")),
                                        Owner.cost(1, 1),
                                        true))
                        .problem(400))
                .contains("district.blocks[0]", "block-9");
    }

    @Test
    void resourcesThatFailDoNotSinkTheOthers() {
        String deleted = owner.uploadFleet();
        String lost = owner.enrol("Lost", "fleet", Map.of("fleetId", deleted), Owner.cost(1, 50), true);
        owner.api().delete("/fleets/" + deleted);
        String unmetered = owner.enrol("Unmetered", "site", Map.of("reduceKw", 50), Owner.cost(1, 50), true);
        String silent = owner.site("Silent", 100, 1, START);
        String half = owner.site("Half", 100, 2, START);
        Call call = Call.post(operator, START, 1000, List.of(lost, unmetered, silent, half), "penaltyPerKw", 0.5);
        call.reach("measuring");

        // A quiet morning would move an adjusted baseline, but not the one that the site's setpoints stand on.
        owner.report(half, START.minusHours(4), 4, USUAL_KW * 0.9);
        owner.report(half, START, 1, USUAL_KW - 50);
        call.awaitPart("Half", "measured");
        call.order("close-readings");

        JsonNode event = call.reach("settled");
        assertThat(part(event, "Lost").path("reason").asString()).contains(deleted, "not found");
        assertThat(part(event, "Unmetered").path("reason").asString()).contains("no readings");
        assertThat(part(event, "Silent").path("status").asString()).isEqualTo("measurement-failed");
        assertThat(part(event, "Silent").path("payment").asDouble()).isEqualTo(-100 * 0.5);
        assertThat(part(event, "Half").path("payment").asDouble()).isEqualTo(50 * 2 - 50 * 0.5);
        assertThat(event.at("/outcome/shortfallKw").asInt()).isEqualTo(800);
        assertThat(operator.post(call.path() + "/cancel", "").problem(409)).contains("correct its settlement");

        operator.post(
                        call.auction() + "/settlement/corrections",
                        Map.of(
                                "corrects",
                                1,
                                "reason",
                                "Late readings",
                                "deliveries",
                                List.of(Map.of("awardId", part(event, "Silent").path("awardId"), "deliveredKw", 120))))
                .expect(201);
        assertThat(part(call.reach("settled"), "Silent").path("paidKw").asInt()).isEqualTo(100);
    }

    @Test
    void anEventAheadWaitsForItsWindowAndCancellingTakesBackItsOrders() {
        OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.HOURS);
        OffsetDateTime start = now.plusDays(2).withHour(15);
        String fleet = owner.enrol("Homes", "fleet", Map.of("fleetId", owner.uploadFleet()), Owner.cost(1, 20), true);
        owner.withHistory(fleet, now.minusDays(15));
        Call call = Call.post(
                operator,
                start,
                20,
                List.of(owner.withHistory(fleet, now)),
                "closesAt",
                OffsetDateTime.now().plusSeconds(3));

        JsonNode part = part(call.reach("delivering"), "Homes");
        assertThat(part.at("/signal/0/setpointKw").asDouble()).isEqualTo(USUAL_KW - 20);
        assertThat(owner.count("/controllers")).isEqualTo(1);
        assertThat(operator.post(call.path() + "/close-readings", "").problem(409))
                .contains("still delivering");
        owner.api().post(call.path() + "/cancel", "").problem(403);

        assertThat(call.order("cancel").path("stage").asString()).isEqualTo("cancelled");
        assertThat(call.awaitPart("Homes", "recalled").has("signal")).isFalse();
        assertThat(owner.count("/controllers")).isZero();
        assertThat(operator.get(call.auction()).expect(200).path("status").asString())
                .isEqualTo("cancelled");
        operator.delete(call.path()).problem(409);
    }

    @Test
    void aRehearsalRunsAtOnceAndLeavesNoMark() {
        String fleet = owner.enrol(
                "Homes", "fleet", Map.of("fleetId", owner.uploadFleet()), Map.of("startPricePerKw", 1), true);
        String site = owner.site("Store", 100, 2, START);
        Call rehearsal = Call.post(
                operator,
                START,
                10_000,
                List.of(fleet, site),
                "rehearsal",
                true,
                "closesAt",
                OffsetDateTime.now().plusHours(1));

        JsonNode event = rehearsal.reach("settled");
        JsonNode homes = part(event, "Homes");
        assertThat(homes.path("awardedKw").asDouble())
                .isPositive()
                .isEqualTo(homes.path("capacityKw").asDouble());
        assertThat(homes.path("deliveredKw").asDouble())
                .isCloseTo(homes.path("awardedKw").asDouble(), withinPercentage(3));
        assertThat(homes.path("reason").asString()).contains("A real event would leave it out");
        assertThat(part(event, "Store").path("paidKw").asInt()).isEqualTo(100);
        assertThat(operator.get(event.at("/links/settlement").asString())
                        .expect(200)
                        .path("rehearsal")
                        .asBoolean())
                .isTrue();
        assertThat(part(event, "Store").has("signal")).isFalse();
        owner.api().get(rehearsal.path()).problem(404);
        owner.api().get(event.at("/links/clearing").asString()).problem(404);
        assertThat(owner.count("/controllers")).isZero();
        assertThat(owner.api().get("/resources/" + fleet).expect(200).has("readings"))
                .isFalse();

        Call real = Call.post(operator, START, 100, List.of(site));
        assertThat(real.reach("measuring").at("/outcome/clearedKw").asInt()).isEqualTo(100);
        real.order("cancel");
        assertThat(operator.delete(rehearsal.path()).status()).isEqualTo(204);
    }

    @Test
    void bidsAreHeldToFirmCapacityAndEachSeesOnlyItsOwnPart() {
        Owner rival = Owner.make(operator);
        List<String> sites = List.of(owner.site("Store", 100, 1, START), rival.site("Mill", 9000, 1, START));
        Call call = Call.post(
                operator, START, 100, sites, "closesAt", OffsetDateTime.now().plusHours(1));
        assertThat(part(call.reach("bidding"), "Mill").path("capacityKw").asInt())
                .isEqualTo(USUAL_KW);
        String auction = call.auction();
        String header = "building_id,start_price_per_kw,kw,slope\n";

        assertThat(owner.api().post(auction + "/bids", header + "Store,1,101,0").problem(400))
                .contains("101 kW", "at most 100 kW");
        assertThat(owner.api().post(auction + "/bids", header + "Mill,1,1,0").problem(400))
                .contains("no resource of yours");
        for (String deed : List.of("/clearing", "/cancel", "/settlement")) {
            assertThat(operator.post(auction + deed, "{}").problem(409)).contains("run by an event");
        }
        assertThat(operator.get(auction + "/bids").expect(200).path("items")).isEmpty();
        assertThat(owner.api().get(call.path()).text()).contains("Store").doesNotContain("Mill", rival.organisation());
        assertThat(operator.newClient(owner.organisation(), "viewer")
                        .get(call.path())
                        .text())
                .contains("Store")
                .doesNotContain("Mill");
        Api stranger = operator.newClient("elsewhere", "viewer");
        stranger.get(call.path()).problem(404);
        assertThat(stranger.get("/events").expect(200).path("items")).isEmpty();
        call.order("cancel");
    }

    @Test
    void anOwnersBidStandsAlthoughOthersAreStillBeingEvaluated() {
        Owner rival = Owner.make(operator);
        String slow =
                rival.enrol("Town", "district", Map.of("districtId", rival.uploadDistrict()), Owner.cost(1, 1), false);
        List<String> resources = List.of(owner.site("Store", 100, 1, START), slow);
        Call call = Call.post(
                operator,
                START,
                100,
                resources,
                "closesAt",
                OffsetDateTime.now().plusHours(1));

        call.awaitPart("Store", "evaluated");
        owner.api()
                .post(call.auction() + "/bids", "building_id,start_price_per_kw,kw,slope\nStore,3,40,0")
                .expect(201);
        call.order("close-bidding");

        assertThat(call.reach("measuring").at("/outcome/clearedKw").asInt()).isEqualTo(40);
        call.order("cancel");
    }

    @Test
    void refusesAnUnsoundEventAndStoresNothingOfIt() {
        List<String> site = List.of(owner.enrol("Store", "site", Map.of("reduceKw", 1), Owner.cost(1, 1), false));
        String newest = operator.get("/auctions?limit=1").text();
        Map<String, Object> faults = Map.of(
                "start",
                START.plusMinutes(10),
                "end",
                START.plusHours(25),
                "demandKw",
                0,
                "weatherId",
                UUID.randomUUID(),
                "resourceIds",
                List.of(UUID.randomUUID()),
                "baseline",
                Map.of("method", "ten-of-ten"));

        faults.forEach((field, value) -> assertThat(
                        operator.post("/events", Call.terms(operator, START, 1, site, field, value))
                                .problem(field.contains("Id") ? 404 : 400))
                .startsWith(field));

        assertThat(operator.post("/events", Call.terms(operator, START, 1, site, "replay", false))
                        .problem(400))
                .contains("start:", "has passed", "replay");
        owner.api().post("/events", Call.terms(operator, START, 1, site)).problem(403);
        assertThat(operator.get("/auctions?limit=1").text()).isEqualTo(newest);
    }
}
