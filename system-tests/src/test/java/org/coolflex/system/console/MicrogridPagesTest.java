package org.coolflex.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.util.List;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class MicrogridPagesTest {
    private static final String SECTION = "/console/microgrids";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String BLUE = "#0072b2";
    private static final String GREEN = "#009e73";

    /** The page shows three figures at least. */
    private static final double SHOWN_PERCENT = 0.5;

    @RegisterExtension
    private final Tab tab = new Tab();

    private final String organisation = "sites-" + UUID.randomUUID();

    /** A lossless battery fills in the two cheap hours and empties in the two dear ones. */
    @Test
    void aPlanOfASiteThatCanBeSolvedByHandIsDrawnWithItsPrices() {
        Page page = tab.page();
        Api api = tab.signIn(SECTION, organisation, "aggregator");
        String series = api.create("/series?unit=perMwh&name=Spot", """
                time,price
                2025-07-18T00:00-05:00,500
                2025-07-18T02:00-05:00,200
                """);
        tab.link("New plan").click();
        describeASteadyLoad();
        tab.field("Horizon (hours)").fill("4");
        tab.field("Capacity (kWh)").fill("100");
        tab.field("Charges at (kW)").fill("50");
        tab.field("Discharges at (kW)").fill("50");
        tab.field("Efficiency (0–1)").fill("1");
        tab.field("Lowest charge (0–1)").fill("0");
        tab.field("Highest charge (0–1)").fill("1");
        tab.field("First charge (0–1)").fill("0");
        tab.field("Price (per kWh)").fill("0.1 0,3");
        tab.button("Plan").click();
        assertThat(page.getByRole(AriaRole.ALERT))
                .containsText("Price (per kWh): \"0,3\", in place 2, is not a number");
        tab.field("Price (per kWh)").fill("0.1 0.3");
        tab.button("Plan").click();

        assertThat(tab.value("Cost")).hasText("60.00");
        tab.expectDrawn("Power", GREEN);
        tab.expectDrawn("Battery", GREEN);
        tab.expectDrawn("Prices", BLUE);
        Assertions.assertThat(tab.numbers("Power"))
                .containsExactly(
                        List.of("Time (UTC−05:00)", "Battery (kW)", "Grid (kW)", "Whole load (kW)"),
                        List.of("18 Jul, 00:00–01:00", "−50", "150", "100"),
                        List.of("18 Jul, 01:00–02:00", "−50", "150", "100"),
                        List.of("18 Jul, 02:00–03:00", "50", "50", "100"),
                        List.of("18 Jul, 03:00–04:00", "50", "50", "100"));
        Assertions.assertThat(firstSeries("Battery")).containsExactly("50", "100", "50", "0");
        Assertions.assertThat(firstSeries("Prices")).containsExactly("0.1", "0.1", "0.3", "0.3");

        tab.link("Change and run again").click();
        tab.field("Source of Price (per kWh)").selectOption(new SelectOption().setLabel("Spot"));
        tab.button("Plan").click();
        assertThat(tab.value("Cost")).hasText("140.00");
        Assertions.assertThat(firstSeries("Prices")).containsExactly("0.5", "0.5", "0.2", "0.2");

        api.delete("/series/" + series);
        page.reload();
        assertThat(tab.card("Prices")).containsText("Their series has been deleted");
        assertThat(tab.value("Cost")).hasText("140.00");
        tab.expectRefusal(404);
    }

    /** New York's clocks go back on the second day, so the dear hour from 01:00 comes three times in 49. */
    @Test
    void aStudyRepeatsADayByTheSitesClockAndComparesTheFourCases() {
        String prices = "0.1 1" + " 0.1".repeat(22);
        Api api = tab.signIn(SECTION, organisation, "aggregator");
        tab.link("New study").click();
        describeASteadyLoad();
        tab.field("Start").fill("2025-11-01");
        tab.field("Site's time zone").fill("America/New_York");
        tab.field("Days").fill("2");
        tab.field("Price (per kWh)").fill(prices);
        tab.field("Real-time price (per kWh)").fill(prices);
        tab.page().getByText("Battery sizes and foresight").click();
        tab.field("Further battery sizes (kWh)").fill("100");
        tab.button("Run the study").click();

        assertThat(tab.value("Neither")).hasText("760.00");
        assertThat(tab.value("Buildings only")).hasText("760.00");
        tab.expectDrawn("Saving", BLUE);
        tab.expectDrawn("Battery sizes", "#e69f00");
        List<List<String>> savings = tab.numbers("Saving");
        Assertions.assertThat(savings)
                .extracting(row -> row.get(0))
                .endsWith("Battery and buildings", "Battery only", "Buildings only", "Neither");
        JsonNode cases = result(api, "/microgrid-studies").path("cases");
        expectShown(savings.get(2).get(1), cases.at("/1/saving"));
        expectShown(savings.get(2).get(2), cases.at("/5/saving"));

        tab.link("Change and run again").click();
        assertThat(tab.field("Price (per kWh)")).hasValue(prices);
    }

    @Test
    void aCoordinationShowsItsResidualsAndWhoWasLeftOut() {
        Page page = tab.page();
        Api api = tab.signIn(SECTION, organisation, "aggregator");
        tab.link("New coordination").click();
        tab.field("Name").first().fill(MARKUP);
        tab.field("Its data").last().selectOption("own");
        tab.field("Organisation").fill("silent");
        page.getByText("Rounds and comparisons").click();
        tab.field("A round waits (seconds)").fill("1");
        tab.button("Coordinate").click();

        assertThat(tab.value("Outcome")).hasText("Agreed");
        assertThat(tab.card("Aggregators").locator("tbody tr"))
                .containsText(new String[] {MARKUP + "Agreed", "OfficesTimed out"});
        assertThat(page.locator("main img")).hasCount(0);
        tab.expectDrawn("Primal residual", BLUE);
        tab.expectDrawn("Dual residual", BLUE);
        tab.expectFit();
        JsonNode result = result(api, "/coordinations");
        List<List<String>> primal = tab.numbers("Primal residual");
        Assertions.assertThat(primal).hasSize(1 + result.path("iterations").asInt());
        expectShown(primal.get(1).get(2), result.at("/residuals/0/primalKw"));
        expectShown(tab.numbers("Dual residual").get(1).get(2), result.at("/residuals/0/dualPerKwh"));
    }

    @Test
    void theGeneratedSiteIsPlannedAsItIsAndAViewerOnlyReadsIt() {
        tab.signIn(SECTION, organisation, "aggregator");
        assertThat(tab.card("Day-ahead plans")).containsText("Start a new plan");
        tab.link("New plan").click();
        tab.field("Start").fill("2025-08-01T00:00");
        assertThat(tab.field("From")).hasValue("2025-08-01T11:00");
        tab.expectFit();
        tab.button("Plan").click();
        assertThat(tab.value("Rooms out of band")).hasText("0");
        tab.button("Sign out").click();

        tab.signIn(SECTION, organisation, "viewer");
        assertThat(tab.link("1 Aug 2025")).isVisible();
        assertThat(tab.link("New plan")).hasCount(0);
        tab.link("1 Aug 2025").click();
        tab.expectDrawn("Power", "#e69f00");
        tab.expectFit();
        assertThat(tab.button("Delete").or(tab.link("Change and run again"))).hasCount(0);
    }

    /** Turns the generated site into 100 kW without PV, rooms, regulation or charges. */
    private void describeASteadyLoad() {
        tab.field("PV (kW)").fill("0");
        tab.field("Load (kW)").fill("100");
        tab.field("Outdoors (°C)").clear();
        tab.field("Sun on windows (W/m²)").clear();
        tab.button("Remove").first().click();
        tab.button("Remove").click();
        tab.page().getByText("Grid limits and charges").click();
        tab.field("Fee on imports (per kWh)").clear();
        tab.field("Battery wear (per kWh)").clear();
    }

    private List<String> firstSeries(String chart) {
        return tab.numbers(chart).stream().skip(1).map(row -> row.get(1)).toList();
    }

    private static JsonNode result(Api api, String collection) {
        String id = api.get(collection).expect(200).at("/items/0/id").asString();
        return api.get(collection + "/" + id).expect(200).path("result");
    }

    private static void expectShown(String cell, JsonNode value) {
        Assertions.assertThat(Double.parseDouble(cell.replace(",", "")))
                .isPositive()
                .isCloseTo(value.asDouble(), Assertions.withinPercentage(SHOWN_PERCENT));
    }
}
