package org.coolflex.thermal.district.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.geo.Footprint;
import org.coolflex.physics.district.Parameter;
import org.locationtech.jts.geom.Coordinate;

/** Puts every building in a block: the one that the file names, else a named one next to it, else a formed one. */
final class BlockAssignment {
    private final List<Footprint<Particulars>> footprints;
    private final Coordinate[] centres;
    private final double widestM;
    private final Warnings warnings;
    private final Map<String, List<Integer>> blocks = new LinkedHashMap<>();

    private BlockAssignment(List<Footprint<Particulars>> footprints, double widestM, Warnings warnings) {
        this.footprints = footprints;
        this.centres = footprints.stream()
                .map(footprint -> footprint.outline().getCentroid().getCoordinate())
                .toArray(Coordinate[]::new);
        this.widestM = widestM;
        this.warnings = warnings;
    }

    /** Returns the indexes of each block's buildings, by the block's id. */
    static Map<String, List<Integer>> of(
            List<Footprint<Particulars>> footprints, DistrictSettings settings, Warnings warnings) {
        var assignment = new BlockAssignment(footprints, Parameter.BLOCK_SPAN.in(settings.parameters()), warnings);
        Integer count = settings.blocks();
        if (count == null) {
            assignment.followFile();
        } else {
            assignment.formExactly(count);
        }
        return assignment.blocks;
    }

    private void formExactly(int count) {
        if (count > centres.length) {
            throw new InvalidInputException(
                    "blocks: " + count + " is more than the file's " + centres.length + " buildings; ask for fewer");
        }
        if (indexes().anyMatch(this::hasBlock)) {
            warnings.add("The file's own blocks were ignored, because blocks=" + count + " asks for new ones");
        }
        name(new BlockFormer(centres, widestM).exactly(count), indexes().toArray());
    }

    private void followFile() {
        int[] named = indexes().filter(this::hasBlock).toArray();
        PointIndex index = new PointIndex(centres, named);
        IntStream.Builder apart = IntStream.builder();
        for (int i = 0; i < centres.length; i++) {
            int guide = hasBlock(i) || named.length == 0 ? i : index.nearest(centres[i]);
            if (hasBlock(guide) && centres[guide].distance(centres[i]) <= DensityClusters.REACH_M) {
                String block =
                        Objects.requireNonNull(footprints.get(guide).details().block());
                blocks.computeIfAbsent(block, unused -> new ArrayList<>()).add(i);
            } else {
                apart.add(i);
            }
            if (!hasBlock(i) && named.length > 0) {
                warnings.add(
                        "Buildings with no block joined a neighbour's, or formed new ones",
                        footprints.get(i).place());
            }
        }
        formNaturally(apart.build().toArray());
    }

    private void formNaturally(int[] buildings) {
        int room = DistrictSettings.MOST_BLOCKS - blocks.size();
        if (room < Math.min(1, buildings.length)) {
            throw new InvalidInputException("block: the file has more than the " + DistrictSettings.MOST_BLOCKS
                    + " blocks that a district can have; join some, or have fewer formed with blocks=");
        }
        if (buildings.length == 0) {
            return;
        }
        var former = new BlockFormer(
                Arrays.stream(buildings).mapToObj(i -> centres[i]).toArray(Coordinate[]::new), widestM);
        List<int[]> formed = former.natural();
        if (formed.size() > room) {
            warnings.add("Clusters were joined to keep to " + DistrictSettings.MOST_BLOCKS + " blocks");
            formed = former.exactly(room);
        }
        name(formed, buildings);
    }

    private void name(List<int[]> formed, int[] buildings) {
        int number = 1;
        for (int[] members : formed) {
            while (blocks.containsKey("block-" + number)) {
                number++;
            }
            blocks.put(
                    "block-" + number,
                    Arrays.stream(members).mapToObj(i -> buildings[i]).toList());
        }
    }

    private IntStream indexes() {
        return IntStream.range(0, centres.length);
    }

    private boolean hasBlock(int building) {
        return footprints.get(building).details().block() != null;
    }
}
