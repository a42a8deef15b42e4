package org.coolflex.evaluation.series;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.coolflex.evaluation.series.file.SeriesReader;
import org.coolflex.evaluation.series.file.SeriesSettings;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.Texts;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.profile.SeriesValues;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.coolflex.platform.web.Csv;
import org.coolflex.platform.web.Upload;
import org.springframework.beans.propertyeditors.StringArrayPropertyEditor;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Series", description = "Prices, meter readings and forecasts over time")
@RestController
@RequestMapping("/api/v1/series")
class SeriesController {
    private static final String READ_VALUES = "Read the values in kW, per kWh, °C or W/m², as JSON or as CSV";
    private static final int DECIMALS = 9;

    /** Two times and a number, as objects. */
    private static final long VALUE_BYTES = 250;

    private final SeriesRepository repository;
    private final SeriesStore store;
    private final Heap heap;

    SeriesController(SeriesRepository repository, SeriesStore store, Heap heap) {
        this.repository = repository;
        this.store = store;
        this.heap = heap;
    }

    /** Spring would split a single {@code where} at its commas; no query holds a NUL. */
    @InitBinder
    void keepCommas(WebDataBinder binder) {
        binder.registerCustomEditor(String[].class, new StringArrayPropertyEditor("\0"));
    }

    @Operation(summary = "Upload a table of prices, power, meter readings, temperatures or irradiance")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<SeriesView> upload(SeriesQuery query, Upload upload, Creation creation) {
        SeriesSettings settings = query.settings();
        String name = query.name() == null ? null : Texts.clean(query.name());
        var warnings = new Warnings();
        UUID id = creation.once(
                upload.digest(),
                () -> SeriesReader.read(upload.file(), settings, warnings),
                (identity, series) -> store.add(identity, name, series, warnings.lines()));
        return creation.created(id, get(id, creation.caller()));
    }

    @Operation(summary = "List uploaded series")
    @GetMapping
    Page<SeriesView> list(PageQuery query, Caller caller) {
        return repository.page(caller, query).map(StoredSeries::view);
    }

    @Operation(summary = "Read what a series covers, its gaps and its warnings")
    @GetMapping("/{id}")
    SeriesView get(@PathVariable UUID id, Caller caller) {
        return repository.require(id, caller, SeriesStore.NOUN).view();
    }

    @Operation(summary = READ_VALUES)
    @GetMapping("/{id}/values")
    SeriesValues values(@PathVariable UUID id, ValuesQuery query, Caller caller) {
        heap.reserve(VALUE_BYTES * query.mostValues(get(id, caller)));
        return query.select(store.load(id, caller, SeriesStore.NOUN));
    }

    @Operation(summary = READ_VALUES)
    @GetMapping(path = "/{id}/values", produces = Csv.MEDIA_TYPE)
    void valuesAsCsv(@PathVariable UUID id, ValuesQuery query, Caller caller, HttpServletResponse response)
            throws IOException {
        SeriesValues values = values(id, query, caller);
        Csv csv = Csv.download(response, "series.csv", "time", "end", "value");
        for (int i = 0; i < values.time().size(); i++) {
            csv.time(values.time().get(i))
                    .time(values.end().get(i))
                    .number(values.value().get(i), DECIMALS)
                    .endRow();
        }
        csv.finish();
    }

    @Operation(summary = "Delete a series; results that used it stay readable")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id, Caller caller) {
        store.delete(id, caller);
    }
}
