package org.coolflex.launcher.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coolflex.launcher.api.ApiClient;
import org.coolflex.launcher.api.DuckCurve;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Makes the uploads and jobs behind the six cases, and deletes them afterwards. */
final class Study {

    /**
     * The results. Cases 1 and 2 are the two runs of the heat study, and the joint plan is both case 4 and case 6.
     *
     * @param orderKw the size of both orders
     */
    record Cases(
            JsonNode district, double orderKw, JsonNode heat, JsonNode independent, JsonNode joint, JsonNode proRata) {}

    private static final double ORDER_SHARE_OF_PEAK = 0.2;

    private final ApiClient api;
    private final OffsetDateTime start;
    private final List<String> made = new ArrayList<>();

    Study(ApiClient api, OffsetDateTime start) {
        this.api = api;
        this.start = start;
    }

    Cases run(Path districtFile, @Nullable Integer blocks, Path weatherFile, @Nullable Double orderKw)
            throws IOException, InterruptedException {
        JsonNode district = upload("/districts", blocks == null ? "" : "?blocks=" + blocks, districtFile);
        JsonNode weather = upload("/weather", "", weatherFile);
        Map<String, Object> day =
                Map.of("districtId", district.path("id"), "weatherId", weather.path("id"), "start", start);
        JsonNode heat = job("Cases 1 and 2", "/heat-studies", day);
        double kw = orderKw != null
                ? orderKw
                : Math.ceil(
                        ORDER_SHARE_OF_PEAK * heat.at("/peakKw/withWasteHeat").asDouble());
        return new Cases(
                district,
                kw,
                heat,
                job("Case 3", "/allocations", allocation(day, kw, "cooperation", false)),
                job("Cases 4 and 6", "/allocations", allocation(day, kw, "sharing", "marginal")),
                job("Case 5", "/allocations", allocation(day, kw, "split", "pro-rata")));
    }

    void deleteAll() throws IOException, InterruptedException {
        for (String path : made) {
            api.delete(path);
        }
    }

    /** The paper keeps one state of charge in a block, come what may. */
    private Map<String, Object> allocation(Map<String, Object> day, double kw, String setting, Object value) {
        Map<String, Object> request = new HashMap<>(day);
        request.putAll(Map.of("orders", DuckCurve.orders(start, kw), "groupsPerBlock", 1, setting, value));
        return request;
    }

    private JsonNode upload(String collection, String query, Path file) throws IOException, InterruptedException {
        JsonNode upload = api.post(collection + query, file);
        made.add(collection + "/" + upload.path("id").asString());
        upload.path("warnings").forEach(warning -> System.out.println(file.getFileName() + ": " + warning.asString()));
        return upload;
    }

    private JsonNode job(String title, String collection, Object request) throws IOException, InterruptedException {
        System.out.println(title);
        JsonNode job = api.run(collection, request);
        made.add(collection + "/" + job.path("id").asString());
        return job.path("result");
    }
}
