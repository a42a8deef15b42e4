package org.coolflex.intake.geo;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;

/** Gives each building an id of its own. The same file always gets the same ids, and a unique id is never changed. */
final class BuildingIds {
    static final Property ID = Property.named("id", "buildingId", "osmId", "fid", "objectId");

    private final Set<String> inFile;
    private final Set<String> assigned = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();
    private final Warnings warnings;

    BuildingIds(Set<String> inFile, Warnings warnings) {
        this.inFile = inFile;
        this.warnings = warnings;
    }

    /** Call this in the file's order. */
    String assign(@Nullable String given, String place) {
        if (given != null && assigned.add(given)) {
            return given;
        }
        // An underscore, because a spreadsheet would take 7-2 for a date.
        String stem = given == null ? place.replace(' ', '_') : given;
        String id = stem;
        while (inFile.contains(id) || !assigned.add(id)) {
            id = stem + "_" + lastNumber.merge(stem, 2, (last, unused) -> last + 1);
        }
        warnings.add(
                given == null ? "Missing ids were made from the place in the file" : "Repeated ids were numbered",
                place + " is " + Texts.quote(id));
        return id;
    }
}
