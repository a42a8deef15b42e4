package org.coolflex.thermal.district;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.District;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** The uploaded districts, for the features that compute on them. One that the caller may not see is a 404. */
@Component
public class Districts {
    private final DistrictRepository repository;
    private final BuildingChunks chunks;

    Districts(DistrictRepository repository, BuildingChunks chunks) {
        this.repository = repository;
        this.chunks = chunks;
    }

    /** Reads no buildings, so it suits checking a request. */
    public DistrictSummary summary(UUID id, Caller caller) {
        return repository.require(id, caller, "District").summary();
    }

    /** The district as it was uploaded, with the upload's parameters on each block. */
    public District model(UUID id, Caller caller) {
        DistrictSummary summary = summary(id, caller);
        Map<String, List<Building>> byBlock = IntStream.range(0, BuildingChunks.count(summary.buildingCount()))
                .mapToObj(index -> chunks.buildings(id, index))
                .flatMap(List::stream)
                .collect(groupingBy(StoredBuilding::block, mapping(StoredBuilding::building, toList())));
        return new District(summary.blocks().stream()
                .map(block -> new Block(
                        block.id(),
                        block.aggregator(),
                        block.siteAreaM2(),
                        summary.parameters(),
                        Objects.requireNonNull(byBlock.get(block.id()))))
                .toList());
    }
}
