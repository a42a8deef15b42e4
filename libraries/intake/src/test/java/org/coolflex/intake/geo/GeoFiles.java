package org.coolflex.intake.geo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.data.Percentage;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.junit.jupiter.api.io.TempDir;

/** Writes small footprint files and reads them back. */
abstract class GeoFiles {
    static final Percentage AREA = Percentage.withPercentage(0.01);
    static final Percentage LENGTH = Percentage.withPercentage(0.01);

    /** The side of the test square in degrees: about 22 m from north to south. */
    static final double SIDE = 0.0002;

    final Warnings warnings = new Warnings();
    FootprintReader.Settings settings = new FootprintReader.Settings(null, 3, null);

    @TempDir
    Path folder;

    List<Footprint<String>> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8)).all();
    }

    Footprints<String> read(byte[] content) {
        try {
            Path file = Files.write(folder.resolve("upload"), content);
            return FootprintReader.read(file, settings, List.of(), Attributes::place, warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    AbstractThrowableAssert<?, ? extends Throwable> refusal(String text) {
        return Assertions.assertThatThrownBy(() -> read(text)).isInstanceOf(InvalidInputException.class);
    }

    String warned() {
        return String.join("\n", warnings.lines());
    }

    /** Single quotes stand for double ones in all of these. */
    static String collection(String... features) {
        return "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",\n", features) + "]}";
    }

    static String feature(String properties, String geometry) {
        return ("{'type':'Feature','properties':{" + properties + "},'geometry':" + geometry + "}").replace('\'', '"');
    }

    static String building(String properties) {
        return feature(properties, polygon(square(120, 31, SIDE)));
    }

    static String polygon(String... rings) {
        return "{'type':'Polygon','coordinates':[" + String.join(",", rings) + "]}";
    }

    static String square(double x, double y, double side) {
        return List.of(
                        List.of(x, y),
                        List.of(x + side, y),
                        List.of(x + side, y + side),
                        List.of(x, y + side),
                        List.of(x, y))
                .toString();
    }

    /** The length of the test square's sides on the WGS 84 ellipsoid, from its two radii of curvature. */
    static double northM(double latitude) {
        return Math.toRadians(SIDE) * 6_335_439.327 / Math.pow(w(latitude), 3);
    }

    static double eastM(double latitude) {
        return Math.toRadians(SIDE) * 6_378_137 * Math.cos(Math.toRadians(latitude)) / w(latitude);
    }

    static double squareM2(double latitude) {
        return northM(latitude) * eastM(latitude);
    }

    private static double w(double latitude) {
        return Math.sqrt(1 - 0.00669437999014 * Math.pow(Math.sin(Math.toRadians(latitude)), 2));
    }
}
