package org.coolflex.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class UploadsTest {
    private static final String TEXT = "a=1&b=%zz,Grüße\n";

    private final Api api = Running.SAMPLE.newAggregator();

    @ParameterizedTest
    @ValueSource(strings = {"text/csv", "application/json", "application/x-www-form-urlencoded"})
    void takesTheBodyWhateverItsContentType(String type) {
        JsonNode echo = api.with("Content-Type", type)
                .post("/echoes?at=2025-07-18T00:00+08:00", TEXT)
                .expect(200);

        assertThat(echo.path("text").asString()).isEqualTo(TEXT);
        assertThat(echo.path("at").asString()).isEqualTo("2025-07-18T00:00:00+08:00");
        await().until(() -> Files.notExists(Path.of(echo.path("file").asString())));
    }

    @Test
    void takesTheMultipartPartNamedFile() {
        Api multipart = api.with("Content-Type", "multipart/form-data; boundary=cut");
        String body = "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n" + TEXT
                + "\r\n--cut--\r\n";

        assertThat(multipart.post("/echoes", body).expect(200).path("text").asString())
                .isEqualTo(TEXT);
        assertThat(multipart
                        .post("/echoes", body.replace("\"file\"", "\"data\""))
                        .problem(400))
                .contains("\"file\"");
        assertThat(multipart.post("/echoes", body.substring(0, 80)).problem(400))
                .contains("cut off");
    }

    @Test
    void unpacksGzipAndRefusesItCutOff() throws IOException {
        byte[] packed = gzip(TEXT.getBytes(StandardCharsets.UTF_8));

        assertThat(api.post("/echoes", packed).expect(200).path("text").asString())
                .isEqualTo(TEXT);
        assertThat(api.post("/echoes", Arrays.copyOf(packed, 20)).problem(400)).contains("cut off");
    }

    @Test
    void holdsTheLimitAlsoAfterUnpacking() throws IOException {
        assertThat(api.post("/echoes", gzip(new byte[2_000_000])).problem(413)).contains("1 MB");
    }

    @Test
    void readsTheEncodingThatTheQueryNames() {
        byte[] polish = "Łódź".getBytes(Charset.forName("windows-1250"));

        assertThat(api.post("/echoes?encoding=windows-1250", polish)
                        .expect(200)
                        .path("text")
                        .asString())
                .isEqualTo("Łódź");
        assertThat(api.post("/echoes?encoding=utf-8", polish).problem(400)).contains("not valid UTF-8");
        assertThat(api.post("/echoes?encoding=polish", polish).problem(400)).contains("windows-1250");
    }

    @Test
    void givesBackTheMemoryOfEachUpload() {
        // Each needs all that the sample service has, so the second would wait for the first in vain.
        api.post("/echoes", "x".repeat(900_000)).expect(200);
        api.post("/echoes", "x".repeat(900_000)).expect(200);
    }

    @Test
    void refusesAYearThatNoEventHas() {
        assertThat(api.post("/echoes?at=0000-07-18T00:00Z", TEXT).problem(400)).contains("at: ", "1 to 9999");
    }

    @Test
    void refusesAnEmptyUpload() {
        assertThat(api.post("/echoes", "").problem(400)).contains("empty");
    }

    private static byte[] gzip(byte[] content) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
