package org.coolflex.market.coordination;

import tools.jackson.databind.JsonNode;

/** A site that is solved by hand: it may import 100 kW, and its three hours need 80, 150 and 90 kW at 0.3, 0.5 and 1. */
final class Requests {
    static final double AGREED_KW = 0.05;
    static final double COST = 0.1;
    static final String HOSTED = "{'name': 'hosted', 'potentialKw': {'constant': 20}, 'compensationPerKwh': 0.6}";

    private Requests() {}

    static String coordination(String aggregators, String more) {
        return ("""
                {'start': '2025-07-18T12:00:00+08:00', 'hours': 3, 'pricePerKwh': {'values': [0.3, 0.5, 1]},
                 'site': {'loadKw': {'values': [80, 150, 90]}, 'pvKw': {'constant': 0}, 'importLimitKw': 100},
                 'sheddingCostPerKwh': 2.5, 'aggregators': [""" + aggregators + "]" + more + "}").replace('\'', '"');
    }

    static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
