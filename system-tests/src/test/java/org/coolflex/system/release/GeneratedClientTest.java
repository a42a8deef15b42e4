package org.coolflex.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.coolflex.client.ApiClient;
import org.coolflex.client.ApiException;
import org.coolflex.client.api.AllocationsApi;
import org.coolflex.client.api.DistrictsApi;
import org.coolflex.client.api.ExamplesApi;
import org.coolflex.client.api.WeatherApi;
import org.coolflex.client.model.AllocationJob;
import org.coolflex.client.model.AllocationRequest;
import org.coolflex.client.model.AllocationRequestOrderRequest;
import org.coolflex.client.model.AllocationResult;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Does the main job with the client that openapi-generator writes from the committed description. */
class GeneratedClientTest {
    private static final OffsetDateTime DAY = OffsetDateTime.parse("2025-07-18T00:00-05:00");
    private static final int BUILDINGS = 30;
    private static final double ORDER_KW = 20;

    private final ApiClient client = new ApiClient();

    @BeforeEach
    void signIn() {
        Api aggregator = Running.STACK.operator().newClient("generated-client", "aggregator");
        client.updateBaseUri(aggregator.url());
        client.setRequestInterceptor(request -> aggregator.headers().forEach(request::header));
    }

    @Test
    void uploadsOrdersAndFetchesAPlan() throws ApiException, IOException {
        var examples = new ExamplesApi(client);
        File footprints = examples.districtExample(BUILDINGS, 2, null);
        File hotWeek = examples.weatherExample(DAY);
        UUID district = new DistrictsApi(client)
                .createDistrict(DistrictsApi.APICreateDistrictRequest.newBuilder()
                        ._file(footprints)
                        .build())
                .getId();
        UUID weather = new WeatherApi(client)
                .uploadWeather(WeatherApi.APIUploadWeatherRequest.newBuilder()
                        ._file(hotWeek)
                        .build())
                .getId();
        var allocations = new AllocationsApi(client);

        UUID id = allocations
                .submitAllocation(order(district, weather), null, null)
                .getId();
        AllocationJob job = allocations.getAllocation(id, "wait=120");
        File schedule = allocations.scheduleAllocation(id, null, null);

        assertThat(job.getResult().getOutcome()).isEqualTo(AllocationResult.OutcomeEnum.MET);
        assertThat(job.getResult().getCheck().getBuildingsOutOfBand()).isZero();
        List<NamedCsvRecord> atSix = CsvReader.builder().ofNamedCsvRecord(Files.readString(schedule.toPath())).stream()
                .filter(row -> OffsetDateTime.parse(row.getField("time")).isEqual(DAY.plusHours(18)))
                .toList();
        assertThat(atSix).hasSize(BUILDINGS);
        assertThat(totalKw(atSix, "baseline_kw") - totalKw(atSix, "planned_kw"))
                .isCloseTo(ORDER_KW, within(0.01 * ORDER_KW));
        for (File download : List.of(footprints, hotWeek, schedule)) {
            Files.delete(download.toPath());
        }
    }

    @Test
    void isToldWhyARequestIsRefused() {
        UUID unknown = UUID.randomUUID();

        assertThatExceptionOfType(ApiException.class)
                .isThrownBy(() -> new AllocationsApi(client).getAllocation(unknown, null))
                .satisfies(refusal -> assertThat(refusal.getCode()).isEqualTo(404))
                .withMessageContaining(unknown.toString());
    }

    private static AllocationRequest order(UUID district, UUID weather) {
        return new AllocationRequest()
                .districtId(district)
                .weatherId(weather)
                .start(DAY)
                .addOrdersItem(new AllocationRequestOrderRequest()
                        .start(DAY.plusHours(18))
                        .end(DAY.plusHours(20))
                        .direction(AllocationRequestOrderRequest.DirectionEnum.REDUCE)
                        .minKw(ORDER_KW)
                        .maxKw(ORDER_KW));
    }

    private static double totalKw(List<NamedCsvRecord> rows, String column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.getField(column)))
                .sum();
    }
}
