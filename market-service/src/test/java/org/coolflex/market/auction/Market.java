package org.coolflex.market.auction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.market.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;

/** An auction that a test has called, with the calls that tests make on it. */
public record Market(String path) {
    public static final Api OPERATOR = Running.MARKET.as("utility", "operator");

    /** Calls an auction for a window in the past. Further terms come as names and values. */
    public static Market call(Object demandKw, Object... more) {
        return new Market("/auctions/" + OPERATOR.create("/auctions", terms(demandKw, more)));
    }

    public static Map<String, Object> terms(Object demandKw, Object... more) {
        Map<String, Object> terms = new HashMap<>(Map.of(
                "name",
                "Peak",
                "start",
                "2025-07-18T14:00:00-04:00",
                "end",
                "2025-07-18T16:00:00-04:00",
                "direction",
                "reduce",
                "demandKw",
                demandKw));
        for (int i = 0; i < more.length; i += 2) {
            terms.put((String) more[i], more[i + 1]);
        }
        return terms;
    }

    /** A building with one stage at a flat price. */
    public static Map<String, Object> flat(String id, Object kw, Object pricePerKw) {
        return Map.of("buildingId", id, "startPricePerKw", pricePerKw, "stages", List.of(Map.of("kw", kw, "slope", 0)));
    }

    /** The three buildings of the case study by Qi and others, and a fourth that sets the price of 4. */
    public static String caseStudy(String share) {
        return """
                {"buildings": [
                  {"buildingId": "1", "startPricePerKw": 0, "surplusShare": SHARE,
                   "stages": [{"kw": 50, "slope": 0.01}, {"kw": 50, "slope": 0.02}, {"kw": 50, "slope": 0.03}]},
                  {"buildingId": "2", "startPricePerKw": 0.6, "surplusShare": SHARE,
                   "stages": [{"kw": 30, "slope": 0.02}, {"kw": 40, "slope": 0.025}, {"kw": 30, "slope": 0.04}]},
                  {"buildingId": "3", "startPricePerKw": 0.4, "surplusShare": SHARE,
                   "stages": [{"kw": 100, "slope": 0.01}, {"kw": 60, "slope": 0.015}, {"kw": 40, "slope": 0.035}]},
                  {"buildingId": "4", "startPricePerKw": 4, "stages": [{"kw": 100, "slope": 0}]}]}""".replace("SHARE", share);
    }

    /** One field of each item, as the API wrote it but for trailing zeros. */
    public static List<String> column(JsonNode items, String field) {
        return items.valueStream().map(item -> text(item.path(field))).toList();
    }

    public static String text(JsonNode value) {
        return value.isNumber() ? value.decimalValue().stripTrailingZeros().toPlainString() : value.asString("");
    }

    public Reply bid(Api bidder, Object... buildings) {
        return bidder.post(path + "/bids", Map.of("buildings", List.of(buildings)));
    }

    public JsonNode clear() {
        return OPERATOR.post(path + "/clearing", "").expect(200);
    }

    public Reply settle(Object request) {
        return OPERATOR.post(path + "/settlement", request);
    }

    public JsonNode read(Api reader, String below) {
        return reader.get(path + below).expect(200);
    }

    /** The audit trail's actions, oldest first. */
    public List<String> trail(Api reader) {
        List<String> actions =
                new ArrayList<>(column(read(reader, "/audit?limit=500").path("items"), "action"));
        Collections.reverse(actions);
        return actions;
    }
}
