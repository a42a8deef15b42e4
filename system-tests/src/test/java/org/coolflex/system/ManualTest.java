package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coolflex.testing.Project;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Holds the manual to the product. */
class ManualTest {
    /** A block marked {@code shell} instead needs a tool that the tests do not have, and is not run. */
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?");

    @Test
    void theFirstPlanRunsAsPrinted() throws IOException, InterruptedException {
        assertThat(run(commands("api.md")))
                .contains("\"outcome\": \"met\"", "\"buildingsOutOfBand\": 0", "building_id,time,");
    }

    @Test
    void theOperatorsWalkThroughRunsAsPrinted() throws IOException, InterruptedException {
        assertThat(walkThrough("operator.md"))
                .containsSubsequence(
                        "Settled as a rehearsal",
                        "\"name\": \"Trial homes\"",
                        "\"stage\": \"bidding\"",
                        "no readings",
                        "\"stage\": \"cancelled\"");
    }

    /** The site's 200th kW costs 1 + 200 x 0.005 = 2, which is the price of each of the 180 kW that it delivers. */
    @Test
    void theAggregatorsWalkThroughRunsAsPrinted() throws IOException, InterruptedException {
        assertThat(walkThrough("aggregator.md"))
                .containsSubsequence(
                        "\"awardedKw\": 200", "\"setpointKw\": 300", "\"deliveredKw\": 180", "\"payment\": 360");
    }

    @Test
    void theVensWalkThroughRunsAsPrinted() throws IOException, InterruptedException {
        assertThat(run(commands("openadr.md")))
                .containsSubsequence("\"cold-store\"", "\"REPORT\"", "\"Metering\"", "\"harbour\"");
    }

    @Test
    void everyPageIsInTheReadmeAndEveryLinkLeadsSomewhere() throws IOException {
        Path readme = Project.home().resolve("README.md");
        List<Path> pages;
        try (Stream<Path> files = Files.list(Project.home().resolve("docs"))) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }

        assertThat(targets(readme)).containsAll(pages);
        for (Path page : pages) {
            targets(page);
        }
    }

    private static String walkThrough(String page) throws IOException, InterruptedException {
        List<String> blocks = new ArrayList<>(commands(page));
        blocks.add(0, commands("api.md").get(0));
        return run(blocks);
    }

    private static List<String> commands(String page) throws IOException {
        return SHELL_BLOCK
                .matcher(Files.readString(Project.home().resolve("docs").resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Runs the blocks in one shell, which stops at the first command that fails, and returns what they print. */
    private static String run(List<String> blocks) throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                new ProcessBuilder("sh", "-c", "command -v curl && command -v jq")
                                .start()
                                .waitFor()
                        == 0,
                "Skipped: the example needs curl and jq");
        var command = new ProcessBuilder("sh", "-ec", String.join("", blocks)).redirectErrorStream(true);
        command.environment()
                .put(
                        "COOLFLEX_CREDENTIALS",
                        Running.STACK.data().resolve("operator.json").toString());
        Process shell = command.start();
        String printed = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(shell.waitFor()).as(printed).isZero();
        return printed;
    }

    /** The files that a page links to, each checked to exist and to have the heading that the link names. */
    private static List<Path> targets(Path page) throws IOException {
        List<Path> targets = new ArrayList<>();
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty()
                    ? page
                    : page.resolveSibling(link.group(1)).normalize();
            assertThat(target).as("%s", page).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
            }
            targets.add(target);
        }
        return targets;
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^a-z0-9 -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
