package org.coolflex.system.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CasesCommandTest {

    @Test
    void printsTheSixCasesAndLeavesNothingBehind(@TempDir Path folder) throws IOException {
        Api api = Running.STACK.operator();
        String start = "2025-07-18T00:00+08:00";
        Path district = Files.writeString(
                folder.resolve("district.geojson"),
                api.get("/examples/district?buildings=60&blocks=3").text());
        Path weather = Files.writeString(
                folder.resolve("weather.csv"),
                api.get("/examples/weather?start=" + start.replace("+", "%2B")).text());
        JsonNode before = api.get("/districts").expect(200);

        String output = Running.STACK.succeed(
                "cases",
                "--district",
                district.toString(),
                "--weather",
                weather.toString(),
                "--start",
                start,
                "--order-kw",
                "400");

        assertThat(output)
                .contains("60 buildings in 3 blocks", "Case 1", "Case 6", "2.96 K")
                .containsPattern("Delivered \\(MWh\\) +2\\.4 +2\\.4")
                .containsPattern("Buildings out of band +[1-9]\\d* +0");
        assertThat(api.get("/districts").expect(200)).isEqualTo(before);
    }
}
