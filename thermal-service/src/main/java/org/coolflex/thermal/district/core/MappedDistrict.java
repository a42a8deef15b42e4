package org.coolflex.thermal.district.core;

import java.util.List;
import org.coolflex.physics.district.District;
import org.locationtech.jts.geom.Geometry;

/**
 * A district with the shapes that it was made from.
 *
 * @param outlines in WGS 84 longitude and latitude, one for each building, block after block
 */
public record MappedDistrict(District model, List<Geometry> outlines, List<String> warnings) {}
