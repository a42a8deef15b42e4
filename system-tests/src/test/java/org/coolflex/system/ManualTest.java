package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coolflex.testing.Project;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Holds the manual to the product. */
class ManualTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]+)");

    @Test
    void theFirstPlanRunsAsPrinted() throws IOException, InterruptedException {
        String script = SHELL_BLOCK
                .matcher(Files.readString(Project.home().resolve("docs/api.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Assumptions.assumeTrue(
                new ProcessBuilder("sh", "-c", "command -v curl && command -v jq")
                                .start()
                                .waitFor()
                        == 0,
                "Skipped: the example needs curl and jq");
        var shell = new ProcessBuilder("sh", "-ec", script).redirectErrorStream(true);
        shell.environment()
                .put(
                        "COOLFLEX_CREDENTIALS",
                        Running.STACK.data().resolve("operator.json").toString());

        String printed = new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(printed).contains("\"outcome\": \"met\"", "\"buildingsOutOfBand\": 0", "building_id,time,");
    }

    @Test
    void everyPageIsInTheReadmeAndEveryLinkLeadsSomewhere() throws IOException {
        Path readme = Project.home().resolve("README.md");
        List<Path> pages;
        try (Stream<Path> files = Files.list(Project.home().resolve("docs"))) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }

        assertThat(links(readme)).containsAll(pages).allMatch(Files::exists);
        for (Path page : pages) {
            assertThat(links(page)).as("%s", page).allMatch(Files::exists);
        }
    }

    private static List<Path> links(Path page) throws IOException {
        return LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)).normalize())
                .toList();
    }
}
