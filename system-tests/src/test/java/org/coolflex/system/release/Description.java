package org.coolflex.system.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;
import org.coolflex.testing.Project;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;

/** The OpenAPI description, as a stack serves it and as the repository keeps it. */
final class Description {
    static final Path COMMITTED = Project.home().resolve("docs/openapi.json");

    private Description() {}

    static JsonNode servedBy(LocalStack stack) {
        return Api.at(stack.url()).get("/v3/api-docs").expect(200);
    }

    /** Writes a value on each line, so that a change reads well as a diff. */
    static void write(JsonNode description, Path file) throws IOException {
        var lines = new DefaultIndenter("  ", "\n");
        var layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        Files.writeString(file, Api.JSON.writer().with(layout).writeValueAsString(description) + "\n");
    }
}
