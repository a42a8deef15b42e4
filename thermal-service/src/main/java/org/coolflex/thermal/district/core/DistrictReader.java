package org.coolflex.thermal.district.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.LookAlikes;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.geo.Footprint;
import org.coolflex.intake.geo.FootprintReader;
import org.coolflex.intake.geo.Footprints;
import org.coolflex.physics.district.Block;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.District;
import org.coolflex.physics.district.Parameter;
import org.coolflex.physics.district.ParameterChecks;
import org.locationtech.jts.geom.Geometry;

/** Turns a footprint file into the district that the physics works on. The same file gives the same district. */
public final class DistrictReader {
    private final DistrictSettings settings;
    private final Footprints<Particulars> footprints;
    private final Neighbours neighbours;
    private final Warnings warnings = new Warnings();

    private record Roster(String id, String aggregator, List<Integer> members) {}

    private DistrictReader(Path file, DistrictSettings settings) {
        this.settings = settings;
        footprints = FootprintReader.read(
                file,
                new FootprintReader.Settings(
                        settings.crs(), Parameter.FLOOR_HEIGHT.in(settings.parameters()), settings.defaultHeightM()),
                Particulars.properties(),
                attributes -> Particulars.read(attributes, warnings),
                warnings);
        neighbours = new Neighbours(footprints.all());
    }

    /** Takes GeoJSON, or a CSV or xlsx table with a {@code wkt} column. */
    public static MappedDistrict read(Path file, DistrictSettings settings) {
        return new DistrictReader(file, settings).district();
    }

    private MappedDistrict district() {
        Map<String, List<Integer>> members = BlockAssignment.of(footprints.all(), settings, warnings);
        neighbours.reportOverlaps(warnings);
        // Aggregators are settled first and in order, so that warnings do not depend on which core is quicker.
        List<Roster> rosters = members.entrySet().stream()
                .map(block -> new Roster(
                        block.getKey(),
                        Aggregators.of(block.getKey(), select(block.getValue()), warnings),
                        block.getValue()))
                .toList();
        LookAlikes.report("Blocks", rosters.stream().map(Roster::id), warnings);
        LookAlikes.report(
                "Aggregators",
                rosters.stream().map(Roster::aggregator).filter(name -> !members.containsKey(name)),
                warnings);
        District model = new District(rosters.parallelStream().map(this::block).toList());
        ParameterChecks.bandFault(model).ifPresent(fault -> {
            throw new InvalidInputException(fault);
        });
        List<Geometry> outlines = members.values().stream()
                .flatMap(indexes -> select(indexes).stream())
                .map(footprint -> footprints.plane().toDegrees(footprint.outline()))
                .toList();
        return new MappedDistrict(model, outlines, warnings.lines());
    }

    private Block block(Roster roster) {
        double siteAreaM2 = Sites.areaM2(
                select(roster.members).stream().map(Footprint::outline).toList(),
                Parameter.SITE_MARGIN.in(settings.parameters()));
        return new Block(
                roster.id,
                roster.aggregator,
                siteAreaM2,
                settings.parameters(),
                roster.members.stream().map(this::building).toList());
    }

    private Building building(int index) {
        Footprint<Particulars> footprint = footprints.all().get(index);
        double heightM = footprint.height().metres();
        double partyWallM2 = settings.excludePartyWalls() ? neighbours.partyWallM2(index) : 0;
        return new Building(
                footprint.id(),
                footprint.outline().getArea(),
                footprint.outline().getLength() * heightM - partyWallM2,
                heightM,
                footprint.floorAreaM2(),
                footprint.details().parameters(),
                footprint.details().optOut());
    }

    private List<Footprint<Particulars>> select(List<Integer> indexes) {
        return indexes.stream().map(footprints.all()::get).toList();
    }
}
