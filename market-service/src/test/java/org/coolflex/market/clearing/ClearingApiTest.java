package org.coolflex.market.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.coolflex.market.Running.MARKET;
import static org.coolflex.market.auction.Market.OPERATOR;
import static org.coolflex.market.auction.Market.column;
import static org.coolflex.market.auction.Market.flat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coolflex.market.auction.Market;
import org.coolflex.testing.Api;
import org.coolflex.testing.Project;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClearingApiTest {
    private final Api north = MARKET.newAggregator();
    private final Api south = MARKET.newAggregator();

    @Test
    void decimalsSurviveTheWayThroughTheApi() {
        Market market = Market.call(0.3);
        market.bid(north, flat("a", 0.1, 1), flat("b", 0.2, 2), flat("c", 5, 3)).expect(201);

        assertThat(figures(market.clear())).containsExactly("2", "0.3", "0");
    }

    @Test
    void theManualsExampleClearsAsItSays() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```\\w+\n(.*?)```")
                .matcher(Files.readString(Project.home().resolve("docs/auctions.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        Market market = new Market("/auctions/" + OPERATOR.create("/auctions", blocks.get(0)));
        north.create(market.path() + "/bids", blocks.get(1));

        assertThat(figures(market.clear())).containsExactly("3.4", "250", "0");
        assertThat(column(north.post("/bid-previews", blocks.get(2)).expect(200).path("offer"), "pricePerKw"))
                .containsExactly("3.4");
    }

    @Test
    void pricesMayCarryASpreadsheetsCurrencySign() {
        Market market = Market.call(5);
        north.create(market.path() + "/bids", "building_id,start_price_per_kw,kw,slope\na,$1.50,5,$0.10\n");

        assertThat(figures(market.clear())).containsExactly("2", "5", "0");
    }

    @Test
    void theResultOfACancelledAuctionSaysSo() {
        Market market = Market.call(5);
        market.bid(north, flat("a", 5, 1)).expect(201);
        assertThat(market.clear().path("status").asString()).isEqualTo("cleared");

        OPERATOR.post(market.path() + "/cancel", "").expect(200);

        assertThat(north.get(market.path() + "/clearing")
                        .expect(200)
                        .path("status")
                        .asString())
                .isEqualTo("cancelled");
    }

    @Test
    void aZeroWithAThousandDecimalsIsJustZero() {
        Market market = Market.call(5);
        north.create(market.path() + "/bids", "building_id,start_price_per_kw,kw,slope\na,1,5,0.000000e-999\n");

        assertThat(figures(market.clear())).containsExactly("1", "5", "0");
    }

    @Test
    void shortSupplyClearsEverythingAndNoBidsClearNothing() {
        Market scarce = Market.call(100);
        scarce.bid(north, flat("a", 10, 1), flat("b", 20, 2.5)).expect(201);
        Market empty = Market.call(100);

        assertThat(figures(scarce.clear())).containsExactly("2.5", "30", "70");
        assertThat(figures(empty.clear())).containsExactly("", "0", "100");
        assertThat(empty.settle("{}").text()).contains("\"total\":0.00");
    }

    @Test
    void aReplacedBidLosesItsPlaceInTime() {
        Market market = Market.call(5);
        market.bid(north, flat("first", 9, 2)).expect(201);
        market.bid(south, flat("second", 5, 2)).expect(201);
        market.bid(north, flat("first", 9, 2)).expect(201);
        JsonNode order = market.clear().path("meritOrder");

        assertThat(column(order, "buildingId")).containsExactly("second", "first");
        assertThat(column(order, "verdict")).containsExactly("marginal", "lost-on-time");
    }

    @Test
    void aBidderSeesTheMarketsFiguresAndOnlyItsOwnOffers() {
        Market market = Market.call(15);
        market.bid(north, flat("cheap", 10, 1), flat("dear", 10, 3)).expect(201);
        market.bid(south, flat("secret", 10, 2)).expect(201);
        JsonNode whole = market.clear();
        JsonNode own = market.read(north, "/clearing");

        assertThat(column(whole.path("meritOrder"), "cumulativeKw")).containsExactly("10", "20", "30");
        assertThat(figures(own)).containsExactly("2", "20", "0");
        assertThat(own.path("awards")).containsExactly(whole.at("/awards/0"));
        assertThat(column(own.path("meritOrder"), "verdict")).containsExactly("below-price", "above-price");
        assertThat(own.toString()).doesNotContain("secret", "rank", "cumulativeKw");
        assertThat(north.get(market.path() + "/merit-order").rows())
                .extracting(row -> row.get("building_id") + row.get("rank") + row.get("cumulative_kw"))
                .containsExactly("cheap", "dear");
        assertThat(OPERATOR.get(market.path() + "/merit-order").rows())
                .extracting(row -> row.get("rank") + row.get("building_id"))
                .containsExactly("1cheap", "2secret", "3dear");
    }

    @Test
    void namesComeBackAsTheyWereBid() {
        List<String> names = List.of("\\N", "tab\tand\r\nbreak", "\\.", "苏州 \"塔\", 🏢");
        Market market = Market.call(100);
        market.bid(
                        north,
                        names.stream()
                                .map(name -> flat(name, 1, names.indexOf(name)))
                                .toArray())
                .expect(201);

        assertThat(column(market.clear().path("awards"), "buildingId")).isEqualTo(names);
    }

    @Test
    void clearsByItselfAtItsClosingTime() {
        Market market = Market.call(5, "closesAt", Instant.now().plusSeconds(2).toString());
        market.bid(north, flat("a", 5, 1)).expect(201);

        await().atMost(Duration.ofSeconds(60))
                .until(() -> north.get(market.path() + "/clearing").status() == 200);

        assertThat(figures(market.read(north, "/clearing"))).containsExactly("1", "5", "0");
        assertThat(market.read(OPERATOR, "/audit").at("/items/0/clientId").asString())
                .isEqualTo("coolflex");
    }

    @Test
    void refusesALateBidEvenIfTheClearingHasNotRunYet() {
        Market market = Market.call(5, "closesAt", "2999-01-01T00:00:00Z");
        market.bid(north, flat("in time", 5, 1)).expect(201);
        MARKET.database().query("update market.auction set terms = replace(terms, '2999-', '2001-')");

        assertThat(market.bid(north, flat("late", 5, 1)).problem(409)).contains("Too late", "closed at 2001-01-01");
        assertThat(market.read(north, "").path("status").asString()).isEqualTo("closed");
        assertThat(column(market.clear().path("awards"), "buildingId")).containsExactly("in time");
    }

    private static List<String> figures(JsonNode clearing) {
        return Stream.of("clearingPricePerKw", "clearedKw", "shortfallKw")
                .map(field -> Market.text(clearing.required(field)))
                .toList();
    }
}
