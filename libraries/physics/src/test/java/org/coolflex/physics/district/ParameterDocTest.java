package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coolflex.testing.Project;
import org.junit.jupiter.api.Test;

class ParameterDocTest {
    @Test
    void theManualListsEveryParameterAsItIs() throws IOException {
        List<String> page = Files.readAllLines(Project.home().resolve("docs/parameters.md"));

        assertThat(page.stream().filter(line -> line.startsWith("| `")))
                .containsExactlyElementsOf(Arrays.stream(Parameter.values())
                        .map(ParameterDocTest::row)
                        .toList());
    }

    private static String row(Parameter p) {
        return "| `%s` | %s | %s | %s to %s | %s |"
                .formatted(
                        p.apiName(),
                        p.scope().name().toLowerCase(Locale.ROOT),
                        plain(p.defaultValue()),
                        plain(p.min()),
                        plain(p.max()),
                        p.description());
    }

    private static String plain(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
