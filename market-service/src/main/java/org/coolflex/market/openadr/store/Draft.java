package org.coolflex.market.openadr.store;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.market.openadr.message.Event;
import org.coolflex.market.openadr.message.Program;
import org.coolflex.market.openadr.message.Report;
import org.coolflex.market.openadr.message.Timing;
import org.coolflex.market.openadr.message.Ven;
import org.coolflex.market.openadr.message.VenResource;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * An object as it is to be stored: its message, and what it is found by.
 *
 * @param organisation who alone may see it besides operators; none for what operators publish
 * @param name a program's, VEN's or resource's own, and a report's {@code clientName}
 * @param parentId an event's program, a report's event, or a resource's VEN
 * @param programId a report's program, kept because its event may be deleted
 * @param endsAt when an event has transpired, if ever
 * @param enrolmentId the enrolled resource that a resource stands for, or that an award's event is for
 * @param json the message without its client and targets
 */
public record Draft(
        @Nullable String organisation,
        @Nullable String clientId,
        @Nullable String name,
        @Nullable String parentId,
        @Nullable String programId,
        @Nullable Instant endsAt,
        @Nullable UUID enrolmentId,
        List<String> targets,
        String json) {
    private static final int MOST_MEGABYTES = 2;
    private static final int MOST_TARGETS = 1000;

    public Draft {
        if (targets.size() > MOST_TARGETS) {
            throw new InvalidInputException(
                    "targets: there are %d; give at most %d".formatted(targets.size(), MOST_TARGETS));
        }
    }

    public static Draft of(Program program) {
        return new Draft(
                null, null, program.programName(), null, null, null, null, listed(program.targets()), json(program));
    }

    public static Draft of(Event event, Instant now, @Nullable String organisation, @Nullable UUID enrolmentId) {
        String json = json(event);
        Instant end = new Timing(event, now).end().orElse(null);
        return new Draft(
                organisation, null, null, event.programID(), null, end, enrolmentId, listed(event.targets()), json);
    }

    public static Draft of(Report report, Caller sender, VtnObject event) {
        return new Draft(
                sender.organisation(),
                sender.clientId(),
                report.clientName(),
                event.id(),
                event.content().parentId(),
                null,
                null,
                List.of(),
                json(report));
    }

    public static Draft of(Ven ven, String organisation, String clientId, List<String> targets) {
        return new Draft(organisation, clientId, ven.venName(), null, null, null, null, targets, json(ven));
    }

    public static Draft of(VenResource resource, VtnObject ven, List<String> targets, @Nullable UUID enrolmentId) {
        return new Draft(
                ven.owner(),
                ven.content().clientId(),
                resource.resourceName(),
                ven.id(),
                null,
                null,
                enrolmentId,
                targets,
                json(resource));
    }

    Draft with(Record message) {
        return new Draft(
                organisation, clientId, name, parentId, programId, endsAt, enrolmentId, targets, json(message));
    }

    private static List<String> listed(@Nullable List<String> targets) {
        return Objects.requireNonNullElse(targets, List.of());
    }

    private static String json(Record message) {
        byte[] json = Json.MAPPER.writeValueAsBytes(
                Json.MAPPER.<ObjectNode>valueToTree(message).remove(List.of("clientID", "targets")));
        if (json.length > MOST_MEGABYTES * 1024 * 1024) {
            throw Problems.tooLarge("An OpenADR object may have %d MB; split it, or put several values in each payload"
                    .formatted(MOST_MEGABYTES));
        }
        return new String(json, StandardCharsets.UTF_8);
    }
}
