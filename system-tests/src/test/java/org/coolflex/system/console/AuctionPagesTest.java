package org.coolflex.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The buildings are those of the case study of Qi and others: 150 kW at 3, 100 kW at 3.4, and 100 kW at 4. */
class AuctionPagesTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String DROP = "Drop a table here, or choose a file";
    private static final String HEADER = "building_id,start_price_per_kw,kw,slope\n";
    private static final String LIBRARY = "library,0,50,0.01\nlibrary,,50,0.02\nlibrary,,50,0.03\n";
    private static final String BLUE = "#0072b2";
    private static final String GREY = "#c3ccd5";

    @RegisterExtension
    private final Tab tab = new Tab();

    private final String north = "north-" + UUID.randomUUID();
    private final String south = "south-" + UUID.randomUUID();

    @Test
    void goesFromABidToItsStatement() throws IOException {
        tab.signIn("/console/market/auctions", "utility", "operator");
        tab.link("Open an auction").click();
        tab.field("Name").fill("Friday's peak");
        tab.field("By (kW)").fill("200");
        tab.field("From").fill("2025-07-18T14:00");
        tab.field("Site's time zone").fill("America/New_York");
        tab.field("Penalty (per kW)").fill("1");
        tab.button("Open the auction").click();
        assertThat(tab.page().getByText("200 kW less on 18 Jul 2025, 14:00–15:00 (UTC−04:00)"))
                .isVisible();
        String address = tab.page().url();
        String auction = address.substring(address.indexOf("/auctions/"));
        Running.STACK.operator().newClient(south, "aggregator").create(auction + "/bids", HEADER + "mall,4,100,0\n");

        become(address, north, "aggregator");
        bid();
        Api operator = become(address, "utility", "operator");
        clear();
        settle();
        String saved = Files.readString(
                tab.page().waitForDownload(tab.button("Download CSV")::click).path());
        Assertions.assertThat(saved)
                .isEqualTo(operator.get(auction + "/statement").text());
        correct();

        become(address, south, "viewer");
        assertThat(tab.value("Clearing price")).hasText("3.40");
        assertThat(tab.card("Offers")).containsText("Lost: it asked more than the clearing price");
        assertThat(tab.page().locator("main")).not().containsText("library");
        tab.link("Statement").click();
        assertThat(tab.page().getByText("Nothing to pay")).isVisible();
        assertThat(tab.link("Correct")).hasCount(0);
    }

    /** The library comes from a file, and the school is typed. */
    private void bid() {
        tab.link("Bid").click();
        assertThat(tab.button("Close and clear")).hasCount(0);
        tab.upload(DROP, "bid.csv", HEADER + LIBRARY + "palace,9,10,0\n");
        assertThat(tab.page().getByRole(AriaRole.ALERT)).containsText("price cap");
        tab.expectRefusal(400);
        tab.upload(DROP, "bid.csv", HEADER + LIBRARY);
        assertThat(tab.field("Price rise with each kW").last()).hasValue("0.03");

        tab.button("Add a building").click();
        tab.page().keyboard().type(MARKUP);
        tab.field("Start price").last().fill("0.6");
        String[][] stages = {{"30", "0.02"}, {"40", "0.025"}, {"30", "0.04"}};
        for (String[] stage : stages) {
            tab.field("Stage (kW)").last().fill(stage[0]);
            tab.field("Price rise with each kW").last().fill(stage[1]);
            tab.button("Add a stage").last().click();
        }
        tab.button("Remove this stage").last().click();

        assertThat(tab.card("Your offer")).containsText("250 kW from 2 buildings");
        tab.expectDrawn("Your offer", BLUE);
        tab.expectFit();
        tab.button("Place bid").click();
        assertThat(tab.card("Bids").locator("td")).hasText(new String[] {north, "2", "250", "StandingWithdraw"});
    }

    private void clear() {
        assertThat(tab.card("Bids")).containsText("No bids to show");
        tab.button("Close and clear").click();
        tab.button("Close it").click();

        assertThat(tab.value("Clearing price")).hasText("3.40");
        assertThat(tab.value("Cleared")).hasText("250 kW");
        tab.expectDrawn("Merit order", BLUE);
        tab.expectDrawn("Merit order", GREY);
        Locator canvas = tab.card("Merit order").locator("canvas");
        canvas.hover(new Locator.HoverOptions().setPosition(canvas.boundingBox().width * 0.6, 180));
        assertThat(tab.page().locator(".tooltip strong")).hasText(MARKUP + " · " + north);
        assertThat(tab.page().locator("main img")).hasCount(0);
        Assertions.assertThat(tab.numbers("Merit order"))
                .containsExactly(
                        List.of("Building", "Series", "From (kW)", "To (kW)", "Price (per kW)"),
                        List.of("library", "Awarded", "0", "150", "3.00"),
                        List.of(MARKUP, "Awarded", "150", "250", "3.40"),
                        List.of("mall", "Not awarded", "250", "350", "4.00"));
    }

    /**
     * The library's meter drops from 500 to 380 kW, so it delivers 120 of its 150 kW. It is paid 120 × 3.4 less a penalty
     * of 30, and its building gets 0.8 of the paper's 350. The school delivers in full, and gets the paper's 283.
     */
    private void settle() {
        tab.link("Enter deliveries").click();
        tab.upload(
                "Drop a meter's readings here, or choose a file",
                north + ".csv",
                MeterFile.steadyUntilItDrops("2025-07-18T14:00-04:00", 500, 380));
        tab.field("Meter of library").selectOption(north);
        tab.field("Delivered by " + MARKUP + " (kW)").fill("100");
        tab.button("Settle").click();

        assertThat(tab.value("Total payment")).hasText("718.00");
        assertThat(tab.value("Penalties")).hasText("30.00");
        tab.expectDrawn("Split of the payment", BLUE);
        tab.expectFit();
        Assertions.assertThat(tab.numbers("Awarded and delivered")).contains(List.of("library", "150", "120"));
        Assertions.assertThat(tab.numbers("Split of the payment"))
                .contains(List.of("library", "280", "98"), List.of(MARKUP, "283", "57"));
    }

    private void correct() {
        tab.link("Correct").click();
        tab.field("Delivered by library (kW)").fill("150");
        tab.field("Reason").fill("The meter was read again");
        tab.field("Reason").press("Enter");

        assertThat(tab.value("Total payment")).hasText("850.00");
        assertThat(tab.page().getByText("changed the total by 132.00: The meter was read again"))
                .isVisible();
        tab.field("Version").selectOption("1");
        tab.page().reload();
        assertThat(tab.value("Total payment")).hasText("718.00");
    }

    /** 3,000 offers of 1 kW at prices of 0.001, 0.002 and so on: the 2,500th meets the demand. */
    @Test
    void aLargeTableIsBidAsItIsAndAnOpenPageShowsTheClearing() {
        Page page = tab.page();
        Api operator = Running.STACK.operator();
        String auction = "/auctions/"
                + operator.create(
                        "/auctions",
                        Map.of(
                                "name",
                                "Large",
                                "start",
                                "2025-07-18T14:00Z",
                                "end",
                                "2025-07-18T15:00Z",
                                "direction",
                                "increase",
                                "demandKw",
                                2500));
        tab.signIn("/console/market" + auction + "/bid", north, "aggregator");
        tab.upload(
                DROP,
                "all.csv",
                IntStream.rangeClosed(1, 3000)
                        .mapToObj(i -> "home-" + i + "," + i / 1000.0 + ",1,0")
                        .collect(Collectors.joining("\n", HEADER, "")));
        assertThat(page.getByText("all.csv has 3,000 buildings")).isVisible();
        tab.button("Place bid").click();
        assertThat(tab.card("Bids")).containsText("Standing");

        operator.post(auction + "/clearing", "").expect(200);

        assertThat(tab.value("Clearing price")).hasText("2.50");
        assertThat(tab.card("Merit order")).containsText("The dearest 500 are only in the download");
        tab.expectDrawn("Merit order", BLUE);
    }

    private Api become(String address, String organisation, String role) {
        tab.button("Sign out").click();
        return tab.signIn(address, organisation, role);
    }
}
