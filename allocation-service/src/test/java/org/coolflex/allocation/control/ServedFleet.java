package org.coolflex.allocation.control;

import static org.coolflex.allocation.Running.ALLOCATION;

import java.time.OffsetDateTime;
import java.util.Map;
import java.util.UUID;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.testing.Api;
import org.coolflex.testing.TestIssuer;
import org.coolflex.testing.TestService;
import tools.jackson.databind.node.ObjectNode;

/** A fleet that a stand-in for evaluation-service offers, with a client of its owner. */
record ServedFleet(UUID id, String organisation, FleetModel model) {
    static final OffsetDateTime START = OffsetDateTime.parse("2025-07-18T13:00:00+08:00");

    static ServedFleet of(FleetModel model) {
        var fleet = new ServedFleet(UUID.randomUUID(), "owner-" + UUID.randomUUID(), model);
        String path = "/api/v1/fleets/" + fleet.id;
        TestIssuer evaluation = TestService.issuer();
        evaluation.serve(
                path, request -> Map.of("organisation", fleet.organisation, "version", 1, "units", model.size()));
        evaluation.serve(path + "/model", request -> model);
        evaluation.serve(path + "/groups", request -> Map.of("groupOfUnit", new int[model.size()]));
        return fleet;
    }

    Api owner() {
        return ALLOCATION.as(organisation, "aggregator");
    }

    /** A reduction from the start, at 34 °C. */
    ObjectNode request(double kw, int orderMinutes, int minutes) {
        ObjectNode request = Api.JSON
                .createObjectNode()
                .put("fleetId", id.toString())
                .put("start", START.toString())
                .put("minutes", minutes);
        request.putObject("outdoorC").put("constant", 34);
        request.putObject("order")
                .put("start", START.toString())
                .put("end", START.plusMinutes(orderMinutes).toString())
                .put("direction", "reduce")
                .put("kw", kw);
        return request;
    }
}
