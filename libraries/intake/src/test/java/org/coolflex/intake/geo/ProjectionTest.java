package org.coolflex.intake.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ProjectionTest extends GeoFiles {
    private static final Offset<Double> CENTIMETRE = within(1e-7);

    @ParameterizedTest
    @CsvSource({"120.6,31.3", "0,0", "-0.0001,51.5", "151.2,-33.9", "-75.2,40", "15.6,78.2", "179.9999,-16.8", "285,40"
    })
    void areasAndLengthsAreThoseOfTheEllipsoid(double longitude, double latitude) {
        Footprints<String> file = read(collection(feature("'height':9", polygon(square(longitude, latitude, SIDE))))
                .getBytes(UTF_8));
        Geometry outline = file.all().get(0).outline();

        assertThat(outline.getArea()).isCloseTo(squareM2(latitude), AREA);
        assertThat(outline.getLength()).isCloseTo(2 * (northM(latitude) + eastM(latitude)), LENGTH);
        Geometry back = file.plane().toDegrees(outline);
        assertThat(back.getCoordinate().x).isCloseTo(Math.IEEEremainder(longitude, 360), CENTIMETRE);
        assertThat(back.getCoordinate().y).isCloseTo(latitude, CENTIMETRE);
        assertThat(back.getEnvelopeInternal().getWidth()).isCloseTo(SIDE, CENTIMETRE);
    }

    @Test
    void aFootprintCutAtTheAntimeridianIsWholeAgain() {
        String halves = "{'type':'MultiPolygon','coordinates':[[" + square(180 - SIDE, -17, SIDE) + "],["
                + square(-180, -17, SIDE) + "]]}";

        Geometry outline =
                read(collection(feature("'height':9", halves))).get(0).outline();

        assertThat(outline.getArea()).isCloseTo(2 * squareM2(-17), AREA);
        assertThat(outline.getLength()).isCloseTo(2 * northM(-17) + 4 * eastM(-17), LENGTH);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:3857", "urn:ogc:def:crs:EPSG::900913", "http://www.opengis.net/def/crs/EPSG/0/3857", "ESRI:102100"
    })
    void webMercatorLosesItsStretch(String name) {
        double radius = 6_378_137;
        double y = radius * Math.log(Math.tan(Math.toRadians(45 + 60.0 / 2)));
        // At 60° the map doubles both sides, so this square spans SIDE of longitude and half of that in latitude.
        String file = declaring(name, square(1e6, y, radius * Math.toRadians(SIDE)));

        assertThat(read(file).get(0).outline().getArea()).isCloseTo(squareM2(60) / 2, AREA);
        assertThat(warned()).contains("projected system EPSG:3857");
    }

    @Test
    void surveyFeetBecomeMetres() {
        double sideM = 100 * 1200.0 / 3937;

        assertThat(read(declaring("EPSG:2263", square(988_000, 211_000, 100)))
                        .get(0)
                        .outline()
                        .getArea())
                .isCloseTo(sideM * sideM, AREA);
        assertThat(warned()).contains("height_ft");
    }

    @Test
    void utmIsTakenFromAnSridOrASetting() {
        String shape = "POLYGON ((500000 3463000, 500020 3463000, 500020 3463010, 500000 3463010, 500000 3463000))";
        double onCentralMeridianM2 = 200 / (0.9996 * 0.9996);

        Footprints<String> file = read(("height,wkt\n9,\"SRID=32651;" + shape + "\"").getBytes(UTF_8));
        Geometry outline = file.all().get(0).outline();
        Coordinate corner = file.plane().toDegrees(outline).getCoordinate();
        assertThat(outline.getArea()).isCloseTo(onCentralMeridianM2, AREA);
        assertThat(corner.x).isCloseTo(123, CENTIMETRE);

        settings = new FootprintReader.Settings("32651", 3, null);
        assertThat(read("height,wkt\n9,\"" + shape + "\"").get(0).outline().getArea())
                .isCloseTo(onCentralMeridianM2, AREA);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:27700,530000,180000,-0.128,51.504", // London
        "EPSG:28992,155000,463000,5.387,52.155", // Amersfoort
        "EPSG:2056,2600000,1200000,7.439,46.951", // Bern
        "EPSG:2154,700000,6600000,3,46.5"
    })
    void nationalGridsLandWhereTheyShould(String name, double x, double y, double longitude, double latitude) {
        Footprints<String> file = read(declaring(name, square(x, y, 20)).getBytes(UTF_8));

        Coordinate corner = file.plane().toDegrees(file.all().get(0).outline()).getCoordinate();
        assertThat(corner.distance(new Coordinate(longitude, latitude))).isLessThan(0.001);
    }

    @Test
    void swappedAxesAreTurnedBack() {
        assertThat(read(collection(feature("'height':9", polygon(square(31, 120, SIDE)))))
                        .get(0)
                        .outline()
                        .getArea())
                .isCloseTo(squareM2(31), AREA);
        assertThat(warned()).contains("axes were swapped");
    }

    @Test
    void metresWithNoCrsAreRefusedEvenWhereTheyCouldBeDegrees() {
        refusal(collection(feature("'height':9", polygon(square(271_000, 3_466_000, 20)))))
                .hasMessageContainingAll("feature 1", "not longitude and latitude", "crs=");
        refusal(collection(feature("'height':9", polygon(square(0, 0, 20)))))
                .hasMessageContainingAll("feature 1", "km across", "crs=");
    }

    @Test
    void coordinatesThatContradictTheirSystemAreRefused() {
        refusal(declaring("EPSG:3857", square(120, 31, SIDE))).hasMessageContainingAll("look like degrees", "4326");
        refusal(declaring("EPSG:1", square(120, 31, SIDE))).hasMessageContainingAll("crs", "EPSG:1");
        refusal(declaring("EPSG:99999", square(120, 31, SIDE))).hasMessageContainingAll("crs", "EPSG:99999");
        refusal(declaring("EPSG:32651", square(5e9, 5e9, 20))).hasMessageContaining("feature 1");
    }

    @Test
    void aBuildingFarFromTheRestIsNamed() {
        refusal(collection(feature("'height':9", polygon(square(0, 0, SIDE))), building(""), building("")))
                .hasMessageContainingAll("feature 1", "from the district's middle");
    }

    /** The declaration comes last, as JSON allows. */
    private static String declaring(String name, String ring) {
        return "{\"features\":[" + feature("'height':9", polygon(ring))
                + "],\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"" + name + "\"}}}";
    }
}
