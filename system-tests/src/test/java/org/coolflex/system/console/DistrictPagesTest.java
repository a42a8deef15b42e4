package org.coolflex.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class DistrictPagesTest {
    private static final String FOOTPRINTS = "Drop footprints here, or choose a file";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    /** A row of three from west to east. The middle one has a courtyard, with a fourth building in it. */
    private static final String BUILDINGS = """
            id,height,block,aggregator,wkt
            west,60,%1$s,%1$s,"POLYGON((114.0000 21.5,114.0004 21.5,114.0004 21.5004,114.0000 21.5004,114.0000 21.5))"
            yard,9,b,b,"POLYGON((114.0005 21.5,114.0009 21.5,114.0009 21.5004,114.0005 21.5004,114.0005 21.5),\
            (114.0006 21.5001,114.0008 21.5001,114.0008 21.5003,114.0006 21.5003,114.0006 21.5001))"
            shed,3,b,b,"POLYGON((114.00065 21.50015,114.00075 21.50015,114.00075 21.50025,114.00065 21.50025,114.00065 21.50015))"
            %1$s,,b,b,"POLYGON((114.0010 21.5,114.0014 21.5,114.0014 21.5004,114.0010 21.5004,114.0010 21.5))"
            """.formatted(MARKUP);

    /** The chart's table shows four figures of a few hundred kilowatts. */
    private static final double SHOWN_KW = 0.051;

    @RegisterExtension
    private final Tab tab = new Tab();

    private final String organisation = "mappers-" + UUID.randomUUID();

    @Test
    void uploadedFilesBecomeAMapOfTheirDayAndTheirNamesStayText() {
        Page page = tab.page();
        Api api = tab.signIn("/console/districts", organisation, "aggregator");

        tab.upload(FOOTPRINTS, "notes.csv", "id,height\na,3\n");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText(Pattern.compile("notes.csv: .*wkt"));
        tab.expectRefusal(400);
        tab.upload(FOOTPRINTS, MARKUP + ".csv", BUILDINGS);
        assertThat(tab.card("Footprints")).containsText("Read 4 buildings in 2 blocks");
        assertThat(tab.card("Footprints")).containsText("Missing heights were taken as 9.0 m (row 5)");
        drop(
                "Drop weather here, or choose a file",
                api.get("/examples/weather?start=2025-07-18T00:00%2B08:00").text());
        assertThat(tab.card("Weather")).containsText("Read 240 hours");

        tab.link("Open the map").click();
        assertThat(page.locator("h1")).hasText(MARKUP);
        assertThat(tab.card("Map").getByRole(AriaRole.LISTITEM)).containsText(new String[] {MARKUP});
        tab.expectDrawn("Map", "#e69f00");
        assertThat(tab.field("Site's time zone")).hasValue("+08:00");
        tab.field("Start").fill("2025-07-18T00:00");
        tab.button("Simulate").click();

        // The slider starts at the peak.
        tab.expectDrawn("District's power", "#0072b2");
        String atPeak = picture();
        tab.field("Time").press("Home");
        assertThat(tab.card("Map")).containsText("18 Jul, 00:00–00:30UTC+08:00");
        page.waitForCondition(() -> !picture().equals(atPeak));

        Locator map = page.getByRole(AriaRole.APPLICATION);
        BoundingBox box = map.boundingBox();
        map.click();
        assertThat(tab.field("Building")).hasValue("shed");
        map.click(new Locator.ClickOptions().setPosition(0.8 * box.width, 0.5 * box.height));
        assertThat(tab.card("Chosen building")).containsText(MARKUP + " in b");
        for (int i = 0; i < 5; i++) {
            map.press("ArrowLeft");
        }
        map.press("Enter");
        assertThat(tab.field("Building")).hasValue("west");

        tab.field("Street heating").first().check();
        page.reload();
        assertThat(tab.card("Map")).containsText("18 Jul, 00:30");
        String study = "/heat-studies/"
                + api.get("/heat-studies").expect(200).at("/items/0/id").asString();
        int west = api.get(study + "/frames")
                .expect(200)
                .path("buildingId")
                .valueStream()
                .map(JsonNode::asString)
                .toList()
                .indexOf("west");
        List<String> noon = tab.numbers("Building's power").get(1 + 24);
        Assertions.assertThat(noon.get(0)).isEqualTo("18 Jul, 12:00–12:30");
        Assertions.assertThat(Double.parseDouble(noon.get(1)))
                .isCloseTo(
                        api.get(study + "/frames/24")
                                .expect(200)
                                .at("/powerKw/" + west)
                                .asDouble(),
                        Assertions.within(SHOWN_KW));
        assertThat(page.locator("main img")).hasCount(0);
    }

    @Test
    void aViewerSeesItsOrganisationsMapAndNothingToChangeIt() {
        Api owner = Running.STACK.operator().newClient(organisation, "aggregator");
        String id = owner.create("/districts?name=Ours", BUILDINGS);

        tab.signIn("/console/districts", organisation, "viewer");
        assertThat(tab.link("Ours")).isVisible();
        assertThat(tab.page().locator("main input, main button")).hasCount(0);
        tab.link("Ours").click();
        assertThat(tab.page().getByText("No day has been simulated")).isVisible();
        assertThat(tab.button("Delete").or(tab.link("Plan an order"))).hasCount(0);

        owner.delete("/districts/" + id);
        tab.page().reload();
        assertThat(tab.page().getByRole(AriaRole.ALERT)).containsText("Not found");
        tab.expectRefusal(404);
    }

    @Test
    void aListThatFailsSaysSoAndCanBeTriedAgain() {
        Page page = tab.page();
        page.route(
                "**/api/v1/weather",
                route -> route.fulfill(new Route.FulfillOptions().setStatus(503)),
                new Page.RouteOptions().setTimes(1));
        tab.signIn("/console/districts", organisation, "viewer");

        assertThat(tab.card("Weather").getByRole(AriaRole.ALERT)).containsText("503");
        assertThat(tab.card("Footprints")).containsText("No districts yet");
        tab.expectRefusal(503);
        tab.button("Try again").click();
        assertThat(tab.card("Weather")).containsText("No weather files yet");
    }

    private void drop(String label, String content) {
        var files = tab.page().evaluateHandle("""
                content => {
                  const files = new DataTransfer();
                  files.items.add(new File([content], "dropped.csv"));
                  return files;
                }""", content);
        tab.field(label).dispatchEvent("drop", Map.of("dataTransfer", files));
    }

    private String picture() {
        return (String) tab.card("Map").locator("canvas").evaluate("canvas => canvas.toDataURL()");
    }
}
