package org.coolflex.thermal.district.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class SitesTest {
    static final Percentage SITE_AREA = Percentage.withPercentage(0.2);

    @ParameterizedTest
    @ValueSource(doubles = {1, 15, 200})
    void agreesWithJtsOnJaggedOverlappingShapesWithCourtyards(double marginM) {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<Geometry> outlines = new ArrayList<>();
            for (int i = 0; i <= trial % 5; i++) {
                double x = -450_000 + 200 * random.nextDouble();
                double y = 200 * random.nextDouble();
                double radiusM = 15 + 80 * random.nextDouble();
                outlines.add(star(x, y, radiusM, random).difference(star(x, y, 0.45 * radiusM, random)));
            }
            List<Geometry> grown = outlines.stream()
                    .map(outline -> outline.buffer(marginM, 64))
                    .toList();

            assertThat(Sites.areaM2(outlines, marginM))
                    .isCloseTo(OverlayNGRobust.union(grown).getArea(), SITE_AREA);
        }
    }

    private static Geometry star(double x, double y, double radiusM, Random random) {
        int corners = 5 + random.nextInt(20);
        Coordinate[] ring = new Coordinate[corners + 1];
        for (int i = 0; i < corners; i++) {
            double reachM = radiusM * (0.5 + 0.5 * random.nextDouble());
            double angle = 2 * Math.PI * i / corners;
            ring[i] = new Coordinate(x + reachM * Math.cos(angle), y + reachM * Math.sin(angle));
        }
        ring[corners] = ring[0];
        return new GeometryFactory().createPolygon(ring);
    }
}
