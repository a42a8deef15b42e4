package org.coolflex.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AllocationPagesTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String BLUE = "#0072b2";
    private static final String ORANGE = "#e69f00";

    @RegisterExtension
    private final Tab tab = new Tab();

    private final String organisation = "planners-" + UUID.randomUUID();

    /** The day is the one on which New York's clocks go back, so it has 01:00 twice. */
    @Test
    void goesFromUploadsToADrawnPlanOnTheSitesClock() throws IOException {
        Page page = tab.page();
        Api api = tab.signIn("/console/districts", organisation, "aggregator");
        tab.upload(
                "Drop footprints here, or choose a file",
                "town.geojson",
                api.get("/examples/district?buildings=60&blocks=6").text().replace("amber", MARKUP));
        tab.upload(
                "Drop weather here, or choose a file",
                "week.csv",
                api.get("/examples/weather?start=2025-11-01T00:00-04:00").text());
        assertThat(tab.link("week")).isVisible();
        tab.link("town").click();
        tab.link("Plan an order").click();

        tab.field("By (kW)").fill("200");
        tab.field("Start").fill("2025-11-02T00:00");
        tab.field("Site's time zone").fill("America/New_York");
        assertThat(tab.field("From")).hasValue("2025-11-02T18:00");
        tab.field("Until").fill("2025-11-02T17:00");
        tab.button("Plan").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("not after the order's start");
        tab.expectRefusal(400);
        tab.field("Until").fill("2025-11-02T21:00");
        tab.field("Until").press("Enter");

        assertThat(tab.value("Outcome")).hasText("Met");
        assertThat(tab.value("Response")).hasText("600 kWh");
        assertThat(tab.value("Buildings out of band")).hasText("0");
        tab.expectDrawn("Baseline and plan", BLUE);
        tab.expectDrawn("Baseline and plan", ORANGE);
        tab.expectDrawn("Indoor temperatures", BLUE);
        tab.expectDrawn("Payouts", ORANGE);
        tab.card("Payouts").locator("canvas").hover(new Locator.HoverOptions().setPosition(100, 120));
        assertThat(page.locator(".tooltip strong")).hasText(MARKUP);
        assertThat(page.locator("main img")).hasCount(0);

        List<List<String>> response = tab.numbers("Response");
        Assertions.assertThat(response.get(0))
                .containsExactly("Time (UTC−04:00, then UTC−05:00)", "Planned (kW)", "Ordered (kW)");
        Assertions.assertThat(response)
                .contains(List.of("2 Nov, 18:00–18:10", "−200", "−200"), List.of("2 Nov, 20:50–21:00", "−200", "−200"));
        Assertions.assertThat(response)
                .filteredOn(row -> row.get(0).equals("2 Nov, 01:00–01:10"))
                .hasSize(2);

        tab.field("Block").selectOption("block-2");
        Path saved = page.waitForDownload(tab.button("Download CSV")::click).path();
        String plan = page.url().substring(page.url().indexOf("/allocations/"));
        Assertions.assertThat(Files.readString(saved))
                .isEqualTo(api.get(plan + "/schedule?block=block-2").text());

        tab.link("Change and plan again").click();
        assertThat(tab.field("Until")).hasValue("2025-11-02T21:00");
        tab.field("By (kW)").fill("90000");
        tab.button("Plan").click();
        assertThat(tab.value("Outcome")).hasText("Short");
        page.goBack();
        page.goBack();
        assertThat(tab.value("Outcome")).hasText("Met");
    }

    /** A thousand coalitions keep the job running for far longer than the test takes to cancel it. */
    @Test
    void aPlanShowsItsProgressAndCanBeCancelled() {
        Api api = tab.signIn("/console/allocations", organisation, "aggregator");
        String ownAggregators =
                api.get("/examples/district?buildings=100&blocks=10").text().replaceAll("\"aggregator\":\"\\w+\",", "");
        api.create("/districts", ownAggregators);
        api.create(
                "/weather", api.get("/examples/weather?start=2025-07-18T00:00Z").text());

        tab.link("New order").click();
        tab.field("By (kW)").fill("300");
        tab.page().getByText("Horizon, prices and sharing").click();
        tab.field("Sharing rule").selectOption("shapley");
        tab.field("Step (minutes)").fill("5");
        tab.button("Plan").click();
        assertThat(tab.page().getByText("Planning and checking")).isVisible();
        assertThat(tab.named(AriaRole.PROGRESSBAR, "Progress")).isVisible();
        tab.button("Cancel").click();

        assertThat(tab.page().getByText("The job was stopped")).isVisible();
        Assertions.assertThat(api.get("/allocations")
                        .expect(200)
                        .at("/items/0/status")
                        .asString())
                .isEqualTo("cancelled");
    }
}
