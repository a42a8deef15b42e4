package org.coolflex.evaluation.fleet;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coolflex.evaluation.fleet.core.Attribute;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.GeneratedFleet;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.web.Csv;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Examples", description = "Generated files to try the uploads with")
@RestController
class ExampleFleetController {
    private static final int DECIMALS = 4;

    private final Heap heap;

    ExampleFleetController(Heap heap) {
        this.heap = heap;
    }

    @Operation(summary = "Generate a fleet of air conditioners")
    @ApiResponse(
            responseCode = "200",
            description = "A file for POST /fleets",
            content = @Content(mediaType = Csv.MEDIA_TYPE))
    @GetMapping("/api/v1/examples/fleet")
    void fleet(
            @Parameter(
                            description =
                                    "The telemetry is taken at 37 °C for variable-speed units, and 34 °C for the others")
                    @RequestParam(defaultValue = "variable-speed")
                    ExampleFleet kind,
            @RequestParam(defaultValue = "6000") int units,
            @Parameter(
                            description =
                                    "How many units are surveyed: all on/off units, or 1% of the others but at least 100")
                    @RequestParam(required = false)
                    @Nullable Integer surveyed,
            @RequestParam(defaultValue = "1") long seed,
            HttpServletResponse response)
            throws IOException {
        int usual = kind == ExampleFleet.VARIABLE_SPEED ? Math.min(units, Math.max(100, units / 100)) : units;
        var generated = new GeneratedFleet(kind, units, surveyed == null ? usual : surveyed, seed);
        long bytes = (long) Fleet.UNIT_BYTES * units;
        heap.requireRoom(bytes, "units: the fleet");
        heap.reserve(bytes);
        Fleet fleet = generated.fleet();
        List<Attribute> given = Stream.of(Attribute.values())
                .filter(attribute -> IntStream.range(0, units).anyMatch(unit -> fleet.has(attribute, unit)))
                .toList();
        Stream<String> names =
                given.stream().map(attribute -> attribute.column().name());
        Csv csv = Csv.download(
                response,
                "generated-fleet.csv",
                Stream.concat(Stream.of("unit_id"), names).toArray(String[]::new));
        for (int unit = 0; unit < units; unit++) {
            csv.text(fleet.id(unit));
            for (Attribute attribute : given) {
                csv.number(fleet.get(attribute, unit), DECIMALS);
            }
            csv.endRow();
        }
        csv.finish();
    }
}
