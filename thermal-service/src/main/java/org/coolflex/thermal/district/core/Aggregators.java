package org.coolflex.thermal.district.core;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.geo.Footprint;
import org.coolflex.intake.text.Texts;

/** A block is planned and paid as a whole, so it has one aggregator. */
final class Aggregators {
    private Aggregators() {}

    /** The one named for most floor area, the first by name among equals, or the block itself where none is named. */
    static String of(String block, List<Footprint<Particulars>> buildings, Warnings warnings) {
        Map<String, Double> floorAreaM2 = new TreeMap<>();
        for (Footprint<Particulars> building : buildings) {
            String aggregator = building.details().aggregator();
            if (aggregator != null) {
                floorAreaM2.merge(aggregator, building.floorAreaM2(), Double::sum);
            }
        }
        if (floorAreaM2.isEmpty()) {
            return block;
        }
        String largest = Collections.max(floorAreaM2.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        if (floorAreaM2.size() > 1) {
            warnings.add(
                    "Blocks whose buildings name several aggregators went to the one with most floor area",
                    Texts.quote(block) + " to " + Texts.quote(largest));
        }
        return largest;
    }
}
