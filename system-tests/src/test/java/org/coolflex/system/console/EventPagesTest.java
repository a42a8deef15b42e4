package org.coolflex.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EventPagesTest {
    private static final String START = "2025-07-18T15:00-05:00";
    private static final String AMOUNTS = "From capacity to payment";
    private static final String GREEN = "#009e73";

    @RegisterExtension
    private final Tab tab = new Tab();

    private final Api operator = Running.STACK.operator();
    private final String organisation = "owner-" + UUID.randomUUID();
    private final String name = "<i>Store " + UUID.randomUUID();
    private String weather;

    @BeforeEach
    void uploadWeather() {
        weather = operator.create(
                "/weather",
                operator.get("/examples/weather?start=2025-07-18T00:00-05:00").text());
    }

    /** The site offers 200 kW at 1 + 200 × 0.0025. Its meter drops from 900 to 720 kW, so it is paid 180 × 1.5. */
    @Test
    void goesFromEnrolmentToAnEventsTimeline() {
        Api owner = tab.signIn("/console/market/resources", organisation, "aggregator");
        enrolSite();
        enrol(owner, "Not invited", "site", Map.of("reduceKw", 50));

        tab.button("Sign out").click();
        tab.signIn("/console/market", "utility", "operator");
        tab.link("Post an event").click();
        fillInCall(200);
        tab.button("Post the event").click();
        tab.button("Post it").click();

        assertThat(tab.value("Payment")).hasText("270.00");
        assertThat(tab.value("Clearing price")).hasText("1.50");
        tab.expectDrawn(AMOUNTS, GREEN);
        tab.expectFit();
        Assertions.assertThat(tab.numbers(AMOUNTS))
                .containsExactly(
                        List.of(
                                "Resource",
                                "Firm (kW)",
                                "Awarded (kW)",
                                "Dispatched (kW)",
                                "Measured (kW)",
                                "Paid (kW)"),
                        List.of(name, "200", "200", "200", "180", "180"));
        Locator timeline = tab.card("Timeline");
        assertThat(timeline.locator("li")).containsText(new String[] {
            "Posted, for 1 resource", "Cleared 200 kW at 1.5", "dispatched 200 kW", name + ": delivered 180 kW"
        });
        assertThat(timeline.locator("time").first()).containsText(postedOnTheSitesClock());

        tab.link(name).click();
        Assertions.assertThat(tab.numbers("Signal")).contains(List.of("18 Jul, 15:45–16:00", "900", "700"));
        Assertions.assertThat(tab.numbers("Meter against the baseline"))
                .contains(List.of("18 Jul, 15:00–15:15", "900", "720"));
        tab.page().goBack();
        tab.link("Statement").click();
        assertThat(tab.value("Total payment")).hasText("270.00");
    }

    private void enrolSite() {
        tab.link("Enrol a resource").click();
        tab.field("Name").fill(name);
        tab.field("Site's time zone").fill("America/Chicago");
        tab.field("Can shed (kW)").fill("200");
        tab.field("Start price (per kW)").fill("1");
        tab.button("Add a stage").click();
        tab.field("Stage (kW)").fill("200");
        tab.field("Price rise with each kW").fill("0.0025");
        tab.button("Enrol").click();
        tab.link("Change the terms").click();
        tab.field("Bid automatically").check();
        tab.button("Save").click();
        assertThat(tab.value("Bids")).hasText("Automatically");
        Assertions.assertThat(tab.numbers("Cost curve")).contains(List.of("Marginal cost", "200", "1.5"));

        assertThat(tab.card("Meter")).containsText("No readings yet");
        tab.upload(
                "Drop a meter's readings here, or choose a file",
                "meter.csv",
                MeterFile.steadyUntilItDrops(START, 900, 720));
        Assertions.assertThat(tab.numbers("Meter")).endsWith(List.of("18 Jul, 15:00–16:00", "720"));
    }

    private String postedOnTheSitesClock() {
        String address = tab.page().url();
        String posted = operator.get(address.substring(address.indexOf("/events/")))
                .expect(200)
                .at("/timeline/0/time")
                .asString();
        return Instant.parse(posted).atOffset(ZoneOffset.ofHours(-5)).format(DateTimeFormatter.ofPattern("HH:mm:ss"));
    }

    @Test
    void aRehearsalLinksAFleetToItsControlRun() {
        Api owner = operator.newClient(organisation, "aggregator");
        String fleet = owner.create(
                "/fleets?outdoorC=34",
                owner.get("/examples/fleet?kind=on-off&units=1000").text());
        enrol(owner, name, "fleet", Map.of("fleetId", fleet));
        enrol(owner, "Not invited", "site", Map.of("reduceKw", 50));

        tab.signIn("/console/market/events", "utility", "operator");
        tab.link("Rehearse").click();
        fillInCall(50);
        tab.button("Rehearse").click();

        assertThat(tab.page().getByText("Settled on simulated meters")).isVisible();
        tab.link(name).click();
        assertThat(tab.value("Awarded")).hasText("50 kW");
        tab.link("Open the control run of the award").click();
        assertThat(tab.named(AriaRole.HEADING, "50 kW less from 15:00 to 16:00"))
                .isVisible();
        assertThat(tab.value("Outcome")).hasText("Met");
        assertThat(tab.button("Commands")).hasCount(0);
    }

    @Test
    void anOwnerBidsByHandAndAnOperatorCancels() {
        Api owner = tab.signIn("/console/market", organisation, "aggregator");
        String site = enrol(owner, name, "site", Map.of("reduceKw", 80));
        String meter = owner.create("/series?unit=kW", MeterFile.steadyUntilItDrops(START, 900, 860));
        owner.post("/resources/" + site + "/readings", Map.of("seriesId", meter))
                .expect(200);
        OffsetDateTime start = OffsetDateTime.parse(START);
        String event = "/console/market/events/"
                + operator.create(
                        "/events",
                        Map.of(
                                "start",
                                start,
                                "end",
                                start.plusHours(1),
                                "direction",
                                "reduce",
                                "demandKw",
                                40,
                                "replay",
                                true,
                                "weatherId",
                                weather,
                                "resourceIds",
                                List.of(site),
                                "closesAt",
                                OffsetDateTime.now(ZoneOffset.UTC).plusDays(1)));

        tab.page().navigate(event);
        tab.link("Bid").click();
        assertThat(tab.page().getByText(name + ", up to 80 kW")).isVisible();
        tab.field("Stage (kW)").fill("40");
        tab.button("Place bid").click();
        assertThat(tab.card("Bids").locator("td:nth-child(3)")).hasText(new String[] {"40", "50"});
        tab.link("its event").click();
        assertThat(tab.page().locator("[aria-current=step]")).containsText("Bidding");
        assertThat(tab.button("Cancel event")).hasCount(0);

        tab.button("Sign out").click();
        tab.signIn(event, "utility", "operator");
        tab.button("Cancel event").click();
        tab.button("Cancel it").click();
        assertThat(tab.card("Timeline")).containsText("Cancelled by an operator");
        assertThat(tab.page().locator("[data-state=cancelled]")).containsText("Bidding");
    }

    private void fillInCall(int demandKw) {
        tab.field("Name").fill("Afternoon peak");
        tab.field("By (kW)").fill(String.valueOf(demandKw));
        tab.field("From").fill("2025-07-18T15:00");
        tab.field("Site's time zone").fill("America/Chicago");
        assertThat(tab.field("Weather")).hasValue(weather);
        tab.button("None").click();
        tab.field(name).check();
    }

    /** It offers up to 50 kW at a price of 2. */
    private static String enrol(Api owner, String name, String kind, Object asset) {
        var cost = Map.of("startPricePerKw", 2, "stages", List.of(Map.of("kw", 50, "slope", 0)));
        return owner.create(
                "/resources",
                Map.of(
                        "name",
                        name,
                        kind,
                        asset,
                        "cost",
                        cost,
                        "meter",
                        Map.of("timeZone", "America/Chicago"),
                        "autoBid",
                        true));
    }
}
