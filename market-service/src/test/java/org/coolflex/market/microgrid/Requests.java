package org.coolflex.market.microgrid;

import org.coolflex.testing.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests that tests start from. */
final class Requests {
    private Requests() {}

    /** A plan for five rooms with PV, a battery and a regulation window. */
    static ObjectNode plan() {
        return (ObjectNode) Api.JSON.readTree("""
                {"start": "2025-07-18T00:00:00-04:00", "feePerKwh": 0.01,
                 "pricePerKwh": {"values": [0.02, 0.03, 0.04, 0.05, 0.15, 0.04]},
                 "regulation": [{"start": "2025-07-18T11:00:00-04:00", "end": "2025-07-18T14:00:00-04:00",
                                 "pricePerKwh": 0.1, "minKw": 0.2, "maxKw": 1}],
                 "site": {"pvKw": {"values": [0, 1, 6, 7, 2, 0]}, "loadKw": {"constant": 2}, "outdoorC": {"constant": 31},
                   "battery": {"capacityKwh": 6, "chargeKw": 3, "dischargeKw": 3, "efficiency": 0.9,
                               "minSoc": 0.1, "maxSoc": 0.9, "initialSoc": 0.5},
                   "rooms": [
                     {"count": 3, "capacityKjPerK": 2000, "resistanceKPerKw": 3.5, "eer": 3.3,
                      "minKw": 0.1, "maxKw": 2, "minC": 21.5, "maxC": 24, "initialC": 24},
                     {"name": "=offices", "count": 2, "capacityKjPerK": 2000, "resistanceKPerKw": 3.5, "eer": 3.3,
                      "minKw": 0.1, "maxKw": 2, "minC": 21.5, "maxC": 23, "initialC": 23,
                      "occupancy": {"periods": [{"fromHour": 8, "toHour": 18, "days": ["friday"]}]}}]}}""");
    }

    /** The request with the JSON value put at a pointer such as {@code /site/battery/minSoc}. */
    static ObjectNode with(ObjectNode request, String pointer, String json) {
        int last = pointer.lastIndexOf('/');
        ((ObjectNode) request.at(pointer.substring(0, last))).set(pointer.substring(last + 1), Api.JSON.readTree(json));
        return request;
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
