package org.coolflex.system.routes;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;

/** One request, which any client can send. */
record Call(String method, String path, byte[] body) {
    Reply by(Api client) {
        return client.send(method, path, body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    }

    Call withBody(byte[] other) {
        return new Call(method, path, other);
    }

    String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return method + " " + path + " " + text().substring(0, Math.min(2000, text().length()));
    }
}
