package org.coolflex.intake.geo;

import java.util.List;

/** The buildings of a file, at least one, in its order, and the plane that they are drawn on. */
public record Footprints<T>(List<Footprint<T>> all, LocalPlane plane) {}
