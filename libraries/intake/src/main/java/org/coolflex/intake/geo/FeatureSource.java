package org.coolflex.intake.geo;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A file format that holds shapes with attributes. */
interface FeatureSource {
    /** Passes on each feature in the file's order and coordinates. One with no shape has an empty geometry. */
    Findings read(BiConsumer<Geometry, Attributes> action);

    /**
     * What is known once the whole file is read.
     *
     * @param crs the coordinate system that it declares
     * @param otherNames its properties that nobody asked for
     */
    record Findings(@Nullable String crs, List<String> otherNames) {}
}
