package org.coolflex.thermal.example;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import org.coolflex.platform.web.Csv;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/examples")
@Tag(name = "Examples", description = "Generated files to try the uploads with")
class ExampleController {
    private static final String GEO_JSON = "application/geo+json";
    private static final int BUILDINGS_IN_BLOCK = 50;

    @GetMapping("/district")
    @Operation(summary = "Generate a district of towers, flats and houses")
    @ApiResponse(
            responseCode = "200",
            description = "A file for POST /districts",
            content = @Content(mediaType = GEO_JSON))
    void district(
            @RequestParam(defaultValue = "300") int buildings,
            @Parameter(description = "One for every 50 buildings unless given")
                    @RequestParam(required = false)
                    @Nullable Integer blocks,
            @RequestParam(defaultValue = "1") long seed,
            HttpServletResponse response)
            throws IOException {
        int usual = Math.max(1, Math.min(DistrictSettings.MOST_BLOCKS, buildings / BUILDINGS_IN_BLOCK));
        ExampleDistrict district = new ExampleDistrict(buildings, blocks == null ? usual : blocks, seed);
        Writer out = download(response, GEO_JSON, "generated-district.geojson");
        district.writeGeoJson(out);
        out.flush();
    }

    @GetMapping("/weather")
    @Operation(summary = "Generate a hot summer week by the hour, from two days before `start`")
    @ApiResponse(
            responseCode = "200",
            description = "A file for POST /weather",
            content = @Content(mediaType = Csv.MEDIA_TYPE))
    void weather(
            @Parameter(example = "2026-07-18T00:00:00+08:00") @RequestParam OffsetDateTime start,
            HttpServletResponse response)
            throws IOException {
        String table = ExampleWeather.csv(start);
        download(response, Csv.MEDIA_TYPE, "generated-weather.csv")
                .append(table)
                .flush();
    }

    private static Writer download(HttpServletResponse response, String type, String fileName) throws IOException {
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(fileName).build().toString());
        return new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8);
    }
}
