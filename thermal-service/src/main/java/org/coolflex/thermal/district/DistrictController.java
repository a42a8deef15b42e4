package org.coolflex.thermal.district;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.coolflex.physics.district.District;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.coolflex.platform.web.Csv;
import org.coolflex.platform.web.Upload;
import org.coolflex.thermal.district.core.DistrictReader;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.coolflex.thermal.district.core.MappedDistrict;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/districts")
@Tag(name = "Districts", description = "Buildings, and the blocks whose street air they share")
class DistrictController {
    private final Districts districts;
    private final DistrictRepository repository;
    private final BuildingChunks chunks;
    private final BuildingDownloads downloads;
    private final Heap heap;

    DistrictController(
            Districts districts,
            DistrictRepository repository,
            BuildingChunks chunks,
            BuildingDownloads downloads,
            Heap heap) {
        this.districts = districts;
        this.repository = repository;
        this.chunks = chunks;
        this.downloads = downloads;
        this.heap = heap;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Upload building footprints",
            description = "GeoJSON, or a CSV or xlsx table with a `wkt` column. Each building has an `id` and a"
                    + " `height` or `floors`, and may have a `block`, an `aggregator`, `optOut` and its own value of"
                    + " any building parameter. `GET /examples/district` gives a file to try.")
    ResponseEntity<DistrictSummary> create(
            DistrictQuery query,
            @Parameter(hidden = true) @RequestParam MultiValueMap<String, String> wholeQuery,
            Upload upload,
            Creation creation) {
        DistrictSettings settings = query.settings(wholeQuery);
        BiConsumer<Identity, MappedDistrict> store = (identity, district) -> {
            repository.save(
                    new DistrictEntity(identity, DistrictSummary.of(identity, query.name(), settings, district)));
            chunks.write(identity.id(), district);
        };
        UUID id = creation.once(upload.digest(), () -> DistrictReader.read(upload.file(), settings), store);
        return creation.created(id, districts.summary(id, creation.caller()));
    }

    @GetMapping
    @Operation(summary = "List districts, newest first")
    Page<DistrictSummary> list(PageQuery query, Caller caller) {
        return repository.page(caller, query).map(DistrictEntity::summary);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a district's blocks and warnings")
    DistrictSummary get(@PathVariable UUID id, Caller caller) {
        return districts.summary(id, caller);
    }

    @GetMapping("/{id}/buildings")
    @Operation(summary = "Download the buildings: CSV, or GeoJSON in longitude and latitude by `Accept`")
    @ApiResponse(
            responseCode = "200",
            description = "A row or a feature for each building",
            content = {@Content(mediaType = Csv.MEDIA_TYPE), @Content(mediaType = BuildingDownloads.GEO_JSON)})
    void buildings(
            @PathVariable UUID id, @RequestHeader HttpHeaders headers, Caller caller, HttpServletResponse response)
            throws IOException {
        DistrictSummary district = districts.summary(id, caller);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        if (prefersJson(headers)) {
            downloads.geoJson(district, response);
        } else {
            downloads.csv(district, response);
        }
    }

    @GetMapping("/{id}/model")
    @Operation(summary = "Read the district as simulations and plans take it")
    District model(@PathVariable UUID id, Caller caller) {
        heap.reserve(districts.summary(id, caller).modelBytes());
        return districts.model(id, caller);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    @Operation(summary = "Delete a district; finished results stay readable")
    void delete(@PathVariable UUID id, Caller caller) {
        repository.delete(repository.require(id, caller, "District"));
        chunks.delete(id);
    }

    private static boolean prefersJson(HttpHeaders headers) {
        return headers.getAccept().stream()
                .filter(type -> type.getSubtype().matches(".*json|csv") && type.getQualityValue() > 0)
                .max(Comparator.comparingDouble(MediaType::getQualityValue))
                .filter(type -> type.getSubtype().endsWith("json"))
                .isPresent();
    }
}
