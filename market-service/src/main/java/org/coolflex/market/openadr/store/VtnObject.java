package org.coolflex.market.openadr.store;

import java.time.Instant;
import java.util.Objects;
import java.util.function.Predicate;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.json.Stored;
import tools.jackson.databind.node.ObjectNode;

/** A stored program, event, report, VEN or resource. */
public record VtnObject(String id, ObjectType type, Instant createdAt, Instant modifiedAt, Draft content) {
    /** The id of the program that holds the awards and the metering event. */
    public static final String PLATFORM_PROGRAM = "coolflex";

    /** Whether this is the platform's program or one of its events. */
    public boolean isPlatforms() {
        return PLATFORM_PROGRAM.equals(type == ObjectType.EVENT ? content.parentId() : id);
    }

    /** The organisation of a report, VEN or resource. */
    public String owner() {
        return Objects.requireNonNull(content.organisation());
    }

    public <M extends Record> M message(Class<M> kind) {
        return JsonRequests.readStored(content.json(), kind);
    }

    /** The same object, with another message. */
    public VtnObject with(Record message) {
        return new VtnObject(id, type, createdAt, modifiedAt, content.with(message));
    }

    /** The object as clients read it, with those of its targets that are to be shown. */
    public Stored<Object> answer(Predicate<String> shown) {
        ObjectNode head = Json.MAPPER
                .createObjectNode()
                .put("id", id)
                .put("objectType", type.name())
                .put("createdDateTime", createdAt.toString())
                .put("modificationDateTime", modifiedAt.toString());
        if (content.clientId() != null) {
            head.put("clientID", content.clientId());
        }
        if (type != ObjectType.REPORT) {
            content.targets().stream().filter(shown).forEach(head.putArray("targets")::add);
        }
        // Joining the two objects as text spares a page of large reports from being parsed.
        String text = head.toString();
        return new Stored<>(
                text.substring(0, text.length() - 1) + "," + content.json().substring(1));
    }
}
