package org.coolflex.market.event.errand;

import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Participant;
import org.coolflex.market.event.Progress;
import org.coolflex.platform.job.JobStatus;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Sha256;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.JsonNode;

/**
 * The calls that an event makes for one resource, in its owner's name. Each has a name, under which what it made is
 * linked, and an idempotency key for a crash before that. So code that uses them reads from top to bottom, and can be
 * run any number of times: it finds what it made before, and makes nothing twice.
 */
public final class Errand {
    private static final String ROOT = "/api/v1";
    private final Round round;
    private final Progress progress;
    private final Event event;
    private final Participant participant;
    private final Map<String, String> links;

    private record Created(UUID id) {}

    public Errand(Round round, Progress progress, Event event, Participant participant) {
        this.round = round;
        this.progress = progress;
        this.event = event;
        this.participant = participant;
        this.links = participant.links();
    }

    public Event event() {
        return event;
    }

    public Participant participant() {
        return participant;
    }

    /** What it makes belongs to the owner. It has an operator's sight, since the weather is the operator's. */
    public Caller caller() {
        return new Caller(Event.CLIENT_ID, participant.organisation(), Role.OPERATOR);
    }

    public boolean hasMade(String name) {
        return links.containsKey(name);
    }

    /** The id of what was made under the name, in the links of a participant. */
    public static UUID idOf(Map<String, String> links, String name) {
        String path = Objects.requireNonNull(links.get(name));
        return UUID.fromString(path.substring(path.lastIndexOf('/') + 1));
    }

    /** Posts to a collection, unless that has been done under this name. The values fill the path's query. */
    public UUID create(String name, String service, Supplier<Object> request, String path, Object... values) {
        if (!hasMade(name)) {
            Object body = request.get();
            String key = Sha256.hex(participant.id() + name + Json.MAPPER.writeValueAsString(body));
            UUID id = round.call(
                            service, client -> client.post(service, caller(), Created.class, key, body, path, values))
                    .id();
            String link = ROOT + path.replaceFirst("\\?.*", "") + "/" + id;
            progress.link(participant, name, link);
            links.put(name, link);
        }
        return idOf(links, name);
    }

    /** Starts a job as {@link #create} would, and returns its result, or throws {@link NotYet} or its failure. */
    public <T> T job(String name, String service, String collection, Supplier<Object> request, Class<T> type) {
        UUID id = create(name, service, request, collection);
        JsonNode job =
                round.call(service, client -> client.get(service, caller(), JsonNode.class, collection + "/{id}", id));
        if (!Json.MAPPER.treeToValue(job.path("status"), JobStatus.class).hasEnded()) {
            throw new NotYet();
        }
        if (!job.has("result")) {
            throw Problems.conflict(job.at("/error/detail").asString("Its job in " + collection + " was cancelled"));
        }
        return Json.MAPPER.treeToValue(job.get("result"), type);
    }

    /** Asks something that stores nothing. */
    <T> T ask(String service, String path, Object question, Class<T> type) {
        String key = participant.id().toString();
        return round.call(service, client -> client.post(service, caller(), type, key, question, path));
    }

    /** Deletes what was made under the name, if anything was and it is still there. */
    void delete(String name, String service) {
        String link = links.get(name);
        if (link == null) {
            return;
        }
        try {
            round.call(service, client -> client.delete(service, caller(), link.substring(ROOT.length())));
        } catch (ResponseStatusException refusal) {
            if (!refusal.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND)) {
                throw refusal;
            }
        }
    }
}
