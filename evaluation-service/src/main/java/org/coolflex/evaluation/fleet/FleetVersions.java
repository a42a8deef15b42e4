package org.coolflex.evaluation.fleet;

import java.util.Optional;
import java.util.UUID;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The summary of each version of a fleet. It is written once, as JSON. */
@Component
class FleetVersions {
    private final JdbcClient database;

    FleetVersions(JdbcClient database) {
        this.database = database;
    }

    void add(UUID id, FleetView view) {
        database.sql("insert into fleet_version (id, fleet_id, number, summary) values (?, ?, ?, ?)")
                .params(id, view.id(), view.version(), Json.MAPPER.writeValueAsString(view))
                .update();
    }

    FleetView get(UUID fleetId, int number) {
        return one(database.sql("select summary from fleet_version where fleet_id = ? and number = ?")
                        .params(fleetId, number))
                .orElseThrow(() -> Problems.notFound("Version " + number + " of fleet", fleetId));
    }

    FleetView get(UUID id) {
        return one(database.sql("select summary from fleet_version where id = ?")
                        .param(id))
                .orElseThrow(() -> Problems.notFound("The fleet's version", id));
    }

    private static Optional<FleetView> one(JdbcClient.StatementSpec query) {
        return query.query(String.class).optional().map(json -> Json.MAPPER.readValue(json, FleetView.class));
    }
}
