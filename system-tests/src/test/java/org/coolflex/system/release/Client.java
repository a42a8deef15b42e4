package org.coolflex.system.release;

import java.util.Map;
import java.util.Optional;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.Reply;

/** A client whose requests can be made again later. */
record Client(String credentials, Api api) {
    /** Signs in with {@code id:secret}, or as the first operator if that is empty. */
    static Client of(LocalStack stack, String credentials) {
        String[] parts = credentials.split(":", -1);
        return new Client(
                credentials,
                credentials.isEmpty() ? stack.operator() : Api.at(stack.url()).signIn(parts[0], parts[1]));
    }

    /** A request that is not made now. A later release must give the status, and at least the JSON. */
    Exchange expects(String method, String path, String body, int status, String answer) {
        return new Exchange(
                credentials, method, path, Map.of("Prefer", "wait=120"), body, status, Api.JSON.readTree(answer));
    }

    /** What a route answers now, unless it has nothing for this client. */
    Optional<Exchange> read(String path, String mediaType) {
        Reply reply = api.with("Accept", mediaType).get(path);
        return reply.status() == 200
                ? Optional.of(new Exchange(
                        credentials, "GET", path, Map.of("Accept", mediaType), "", 200, Exchange.content(reply)))
                : Optional.empty();
    }
}
