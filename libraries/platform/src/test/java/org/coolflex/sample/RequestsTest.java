package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RequestsTest {
    private final Api api = Running.SAMPLE.newAggregator();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                             | terms: this field is required
            {"terms": []}                                  | terms: give at least one
            {"terms": [{"kW": 1}]}                         | terms[0].kW: there is no such field; the fields here are kw, weight, at
            {"terms": [{"kw": 1}, {"kw": -2}]}             | terms[1].kw: -2.0 must be greater than 0
            {"terms": [{"kw": "1"}]}                       | terms[0].kw: "1" is not a number
            {"terms": [{"kw": 1e999999999}]}               | terms[0].kw: 1E+999999999 is out of any sensible range
            {"terms": [null]}                              | terms[0]: null is not a JSON object
            {"terms": {"kw": 1}}                           | terms: {"kw":1} is not a list
            {"terms": [{"kw": 1, "at": "2025-07-18T11:00"}]} | terms[0].at: "2025-07-18T11:00" is not a time with an offset
            {"terms": [{"kw": 1, "at": 17}]}               | terms[0].at: 17 is not a time with an offset
            {"terms": [{"kw": 1, "at": "17"}]}             | terms[0].at: "17" is not a time with an offset
            {"terms": [{"kw": 1}], "times": 1.5}           | times: 1.5 is not a whole number
            {"terms": [{"kw": 1}], "manner": "odd"}        | manner: "odd" is not one of well-behaved, endless, broken
            {"terms": [{"kw": 1}], "note": "a\\u0000"}     | holds a NUL character
            {"times": 1, "times": 2}                       | Duplicate
            {"terms": [{"kw": 1}                           | not valid JSON at line 1
            ''                                             | body is missing
            """)
    void namesWhatIsWrongAndStoresNothing(String body, String detail) {
        assertThat(api.post("/sums", body).problem(400)).contains(detail);
        assertThat(api.get("/sums").expect(200).path("items")).isEmpty();
    }

    @Test
    void shortensALongValueBetweenTwoCharacters() {
        String rare = "𠮷";

        assertThat(api.post("/sums", "{\"terms\": \"" + rare.repeat(100) + "\"}")
                        .problem(400))
                .startsWith("terms: \"" + rare.repeat(59) + "... is not a list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /sums?limt=2     | 400 | limt: there is no such query parameter; this route takes limit, after
            /sums?limit=many | 400 | limit: "many" is not a whole number
            /sums?limit=0    | 400 | limit: 0 is out of range
            /sums/17         | 404 | 17 was not found
            /sum             | 404 | There is no route /api/v1/sum
            /echoes          | 405 | GET
            //sums           | 400 | leave // and ; out of the path
            /sums?after=%E9  | 400 | address or headers cannot be read
            /sums/a%2Fb      | 400 | address or headers cannot be read
            """)
    void answersABadAddressWithAProblem(String path, int status, String detail) {
        assertThat(api.with("Accept", "text/csv, application/json").get(path).problem(status))
                .contains(detail);
    }

    @Test
    void answersAnOverlongAddressOrHeaderWithAProblem() {
        String tooLong = "a".repeat(9000);

        assertThat(api.get("/sums?after=" + tooLong).problem(400)).contains("8 KB");
        assertThat(api.with("Cookie", tooLong).get("/sums").problem(400)).contains("8 KB");
    }

    @Test
    void readsJsonThatCurlHasLabelledAsAForm() {
        JsonNode job = api.with("Content-Type", "application/x-www-form-urlencoded")
                .run("/sums", "{\"terms\": [{\"kw\": 2}], \"times\": 3.0}");

        assertThat(job.at("/result/totalKw").asDouble()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1      | '=1+1
            @SUM(A1)  | '@SUM(A1)
            -12       | -12
            a;=1      | "a;=1"
            say "hi", | "say ""hi"","
            """)
    void keepsTextAsTextInADownload(String note, String cell) {
        String id = api.run("/sums", Map.of("terms", List.of(Map.of("kw", 1.23456)), "note", note))
                .path("id")
                .asString();

        assertThat(api.get("/sums/" + id + "/rows").text()).isEqualTo("note,total_kw\n" + cell + ",1.235\n");
    }

    @Test
    void answersAWriteInJsonWhateverTheClientPrefers() {
        JsonNode job = api.with("Accept", "text/csv").run("/sums", "{\"terms\": [{\"kw\": 2}]}");

        assertThat(job.at("/result/totalKw").asDouble()).isEqualTo(2);
    }

    @Test
    void describesARequestByAnExampleThatRuns() {
        JsonNode example = api.get("/v3/api-docs")
                .expect(200)
                .at("/paths/~1api~1v1~1sums/post/requestBody/content/application~1json/example");

        assertThat(example.toString()).isEqualTo("{\"terms\":[{\"kw\":2.5}]}");
        assertThat(api.run("/sums", example).at("/result/totalKw").asDouble()).isEqualTo(2.5);
    }

    @Test
    void describesRequestsAsTheyAreRead() {
        JsonNode description = api.get("/v3/api-docs").expect(200);

        JsonNode request = description.at("/components/schemas/SumJobSumRequest");
        assertThat(request.path("required").toString()).isEqualTo("[\"terms\"]");
        assertThat(request.at("/properties/times/default").asInt()).isEqualTo(1);
        assertThat(description
                        .at("/components/schemas/SumJobTerm/properties/weight/default")
                        .isNumber())
                .isTrue();
        assertThat(request.at("/properties/manner/enum/0").asString()).isEqualTo("well-behaved");
        assertThat(description
                        .at("/components/schemas/SumJobSumJob/properties/result/$ref")
                        .asString())
                .endsWith("/SumJobSum");
        assertThat(description.at("/paths/~1api~1v1~1sums/get/parameters").findValuesAsString("name"))
                .containsExactly("limit", "after");
    }
}
