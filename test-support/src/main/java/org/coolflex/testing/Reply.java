package org.coolflex.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** An answer of the API. */
public record Reply(int status, HttpHeaders headers, String text) {
    /** Expects the status, and returns the JSON body. */
    public JsonNode expect(int expected) {
        assertThat(status).as("%s", text).isEqualTo(expected);
        return Api.JSON.readTree(text);
    }

    /** Expects a problem with the status, and returns its detail. */
    public String problem(int expected) {
        JsonNode problem = expect(expected);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.path("status").asInt()).isEqualTo(expected);
        return problem.path("detail").asString();
    }

    /** Expects a CSV download without quoted cells, and returns each row by its column names. */
    public List<Map<String, String>> rows() {
        assertThat(status).as("%s", text).isEqualTo(200);
        assertThat(header("Content-Type")).startsWith("text/csv");
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        String[] columns = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, columns.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> columns[i], i -> cells[i])))
                .toList();
    }

    /** The header's first value, or nothing. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }
}
