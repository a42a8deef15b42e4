package org.coolflex.system.release;

import de.siegmar.fastcsv.reader.CsvReader;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A request, and the least that its answer must hold.
 *
 * @param client the credentials, as {@code id:secret}; empty for the first operator
 */
record Exchange(
        String client,
        String method,
        String path,
        Map<String, String> headers,
        String body,
        int status,
        JsonNode answer) {
    Reply send(Api api) {
        for (Map.Entry<String, String> header : headers.entrySet()) {
            api = api.with(header.getKey(), header.getValue());
        }
        return api.send(method, path, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
    }

    /** Each place where a reply departs from the recorded one. Fields and columns may have been added. */
    List<String> differences(Reply reply) {
        String request = method + " " + path;
        if (reply.status() != status) {
            return List.of("%s: %d became %d %s".formatted(request, status, reply.status(), reply.text()));
        }
        List<String> found = new ArrayList<>();
        compare(request + " ", answer, content(reply), found);
        return found;
    }

    /** A reply's JSON, or a download's cells by column. */
    static JsonNode content(Reply reply) {
        if (!reply.header("Content-Type").startsWith("text/csv")) {
            return Api.JSON.readTree(reply.text());
        }
        ObjectNode columns = Api.JSON.createObjectNode();
        CsvReader.builder()
                .ofNamedCsvRecord(reply.text())
                .forEach(row -> row.getFieldsAsMap()
                        .forEach((column, cell) ->
                                columns.withArrayProperty(column).add(cell)));
        return columns;
    }

    private static void compare(String place, JsonNode was, JsonNode now, List<String> found) {
        if (was.isObject() && now.isObject()) {
            was.properties()
                    .forEach(field ->
                            compare(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), found));
        } else if (was.isArray() && now.isArray() && was.size() == now.size()) {
            for (int i = 0; i < was.size(); i++) {
                compare(place + "/" + i, was.get(i), now.get(i), found);
            }
        } else if (was.isNumber() && now.isNumber()
                ? was.decimalValue().compareTo(now.decimalValue()) != 0
                : !was.equals(now)) {
            found.add("%s: %.200s became %.200s".formatted(place, was, now.isMissingNode() ? "nothing" : now));
        }
    }
}
