package org.coolflex.gateway.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.coolflex.testing.Programs;
import org.coolflex.testing.Project;
import org.junit.jupiter.api.Test;

/** Runs the console's static checks: TypeScript on its JSDoc types, ESLint and Prettier. */
class ConsoleSourcesTest {
    private static final String NEEDS = "the console's static checks need Node.js 18.18 or later, with npm";

    @Test
    void passTheStaticChecks() throws IOException, InterruptedException {
        Path npm = Programs.require(List.of("npm"), NEEDS);

        run(npm.toString(), "ci", "--prefer-offline");
        run(npm.toString(), "run", "check");
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(Project.home().resolve("gateway").toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (printed.contains("Unsupported engine")) {
            throw Programs.skip(NEEDS);
        }
        assertThat(process.waitFor()).as("%s", printed).isZero();
    }
}
