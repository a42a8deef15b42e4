package org.coolflex.system.release;

import java.util.ArrayList;
import java.util.List;
import org.coolflex.testing.Api;

/** Stores each kind of OpenADR object, with a site that a VEN has enrolled and reported on. */
record OpenAdrSamples(Client operator, Client north) {
    private static final String VTN = "/openadr3/3.1.0";

    /** Returns a read of each collection. */
    List<Exchange> store() {
        Api api = north.api();
        String program = operator.api().create(VTN + "/programs", "{\"programName\": \"Tariff\"}");
        operator.api().create(VTN + "/events", """
                {"programID": "%s", "intervalPeriod": {"start": "2025-07-18T15:00:00Z", "duration": "PT1H"},
                 "intervals": [{"id": 0, "payloads": [{"type": "PRICE", "values": [0.3]}]}]}""".formatted(program));
        String ven = api.create(VTN + "/vens", "{\"venName\": \"harbour\"}");
        api.create(VTN + "/resources", """
                {"venID": "%s", "resourceName": "pump", "attributes": [{"type": "REDUCE_KW", "values": [20]},
                 {"type": "PRICE_PER_KW", "values": [1]}, {"type": "TIME_ZONE", "values": ["America/Chicago"]}]}""".formatted(ven));
        api.create(VTN + "/reports", """
                {"eventID": "metering", "clientName": "harbour", "resources": [{"resourceName": "pump",
                 "intervalPeriod": {"start": "2025-07-18T00:00:00-05:00", "duration": "PT1H"},
                 "intervals": [{"id": 0, "payloads": [{"type": "USAGE", "values": [30, 20]}]}]}]}""");
        List<Exchange> reads = new ArrayList<>();
        for (String collection : List.of("/programs", "/events", "/reports", "/vens", "/resources")) {
            reads.add(north.read(VTN + collection, "application/json").orElseThrow());
        }
        return reads;
    }
}
