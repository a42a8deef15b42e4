package org.coolflex.thermal.district;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.coolflex.physics.district.Block;
import org.coolflex.platform.store.Identity;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.coolflex.thermal.district.core.MappedDistrict;
import org.jspecify.annotations.Nullable;

/** An uploaded district, without its buildings. It is stored as it is shown, so fields can only be added. */
public record DistrictSummary(
        UUID id,
        @Schema(example = "Old town") @Nullable String name,
        String organisation,
        Instant createdAt,
        @Schema(example = "3076") int buildingCount,
        List<BlockSummary> blocks,

        @Schema(description = "The parameters that the upload set for the whole district")
        Map<String, Double> parameters,

        boolean excludePartyWalls,

        @Schema(description = "What was untidy in the file, and what was done about it")
        List<String> warnings) {

    /** Buildings that share their street air and their aggregator. */
    public record BlockSummary(
            @Schema(example = "block-1") String id,

            @Schema(description = "Who is paid for the block; its own id unless the file names one")
            String aggregator,

            @Schema(example = "243") int buildingCount,

            @Schema(description = "The ground within siteMarginM of a footprint", example = "359310")
            double siteAreaM2,

            @Schema(description = "Footprint over site area", example = "0.3")
            double planDensity,

            @Schema(description = "Built volume over footprint", example = "15.5")
            double meanHeightM,

            @Schema(example = "559000") double floorAreaM2) {
        static BlockSummary of(Block block) {
            return new BlockSummary(
                    block.id(),
                    block.aggregator(),
                    block.buildings().size(),
                    block.siteAreaM2(),
                    block.planDensity(),
                    block.meanHeightM(),
                    block.floorAreaM2());
        }
    }

    /** About what the district's model takes in memory, with a simulation of it. */
    public long modelBytes() {
        return 1200L * buildingCount;
    }

    static DistrictSummary of(
            Identity identity, @Nullable String name, DistrictSettings settings, MappedDistrict district) {
        return new DistrictSummary(
                identity.id(),
                name,
                identity.organisation(),
                identity.createdAt(),
                district.model().buildingCount(),
                district.model().blocks().stream().map(BlockSummary::of).toList(),
                new TreeMap<>(settings.parameters()),
                settings.excludePartyWalls(),
                district.warnings());
    }
}
