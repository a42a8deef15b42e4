package org.coolflex.launcher.stack;

import java.io.IOException;
import tools.jackson.databind.json.JsonMapper;

/** The content of {@code operator.json}. */
public record Credentials(String url, String clientId, String clientSecret) {
    public static Credentials read(DataFolder folder) {
        return JsonMapper.shared().readValue(folder.credentials(), Credentials.class);
    }

    void write(DataFolder folder) throws IOException {
        DataFolder.write(
                folder.credentials(),
                JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
    }
}
