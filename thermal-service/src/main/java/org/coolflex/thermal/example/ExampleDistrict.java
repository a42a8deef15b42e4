package org.coolflex.thermal.example;

import static org.coolflex.physics.numeric.Figures.rounded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.geo.FootprintReader;
import org.coolflex.intake.geo.LocalPlane;
import org.coolflex.physics.district.District;
import org.coolflex.thermal.district.core.DistrictReader;
import org.coolflex.thermal.district.core.DistrictSettings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A generated district of unlike buildings: blocks of towers, of flats and of houses, under up to four aggregators. */
public record ExampleDistrict(int buildings, int blocks, long seed) {
    private static final String[] AGGREGATORS = {"amber", "birch", "cedar", "delta"};
    private static final List<Quarter> QUARTERS = List.of(Quarter.values());
    private static final double BETWEEN_BLOCKS_M = 150;

    public ExampleDistrict {
        requireWithin("buildings", buildings, FootprintReader.MOST_BUILDINGS);
        requireWithin("blocks", blocks, Math.min(buildings, DistrictSettings.MOST_BLOCKS));
    }

    /** What an upload of {@link #writeGeoJson} gives. */
    public District model() {
        try {
            Path file = Files.createTempFile("coolflex-example", ".geojson");
            try {
                return DistrictReader.read(writeTo(file), DistrictSettings.DEFAULTS)
                        .model();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the GeoJSON to the file, and returns the file. */
    public Path writeTo(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            writeGeoJson(out);
        }
        return file;
    }

    public void writeGeoJson(Writer out) throws IOException {
        out.write("{\"type\":\"FeatureCollection\",\"name\":\"Generated example district, seed " + seed
                + "\",\"generated\":true,\"features\":[");
        // Open water in the South China Sea, so that no map takes these for somebody's buildings.
        LocalPlane plane = new LocalPlane(114, 21.5);
        Random random = new Random(seed);
        int blocksInRow = sideOf(blocks);
        int lotsInRow = sideOf((buildings + blocks - 1) / blocks);
        double pitchM = lotsInRow * Quarter.TOWERS.lotM() + BETWEEN_BLOCKS_M;
        int written = 0;
        for (int block = 0; block < blocks; block++) {
            Quarter quarter = QUARTERS.get(block % QUARTERS.size());
            int count = buildings / blocks + (block < buildings % blocks ? 1 : 0);
            Coordinate corner = gridPoint(block, blocksInRow, pitchM);
            for (int lot = 0; lot < count; lot++) {
                Quarter.Design design = quarter.design(random);
                Coordinate at = gridPoint(lot, lotsInRow, quarter.lotM());
                var outline = AffineTransformation.translationInstance(corner.x + at.x, corner.y + at.y)
                        .transform(design.outline());
                out.write(written++ == 0 ? "\n" : ",\n");
                out.write(
                        feature(written, block, design, plane.toDegrees(outline).getCoordinates()));
            }
        }
        out.write("\n]}\n");
    }

    private static String feature(int number, int block, Quarter.Design design, Coordinate[] ring) {
        StringJoiner positions = new StringJoiner(",");
        for (Coordinate point : ring) {
            positions.add("[" + rounded(point.x, 7) + "," + rounded(point.y, 7) + "]");
        }
        StringBuilder parameters = new StringBuilder();
        design.parameters()
                .forEach((parameter, value) ->
                        parameters.append(",\"" + parameter.apiName() + "\":" + rounded(value, 2)));
        return "{\"type\":\"Feature\",\"properties\":{\"id\":\"b" + number + "\",\"block\":\"block-" + (block + 1)
                + "\",\"aggregator\":\"" + AGGREGATORS[block % AGGREGATORS.length] + "\",\"floors\":" + design.floors()
                + ",\"height\":" + rounded(design.heightM(), 1) + parameters
                + "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[" + positions + "]]}}";
    }

    private static Coordinate gridPoint(int index, int inRow, double pitchM) {
        int row = index / inRow;
        return new Coordinate((index % inRow) * pitchM, row * pitchM);
    }

    private static int sideOf(int count) {
        return (int) Math.ceil(Math.sqrt(count));
    }

    private static void requireWithin(String name, int value, int most) {
        if (value < 1 || value > most) {
            throw new InvalidInputException(
                    String.format(Locale.ROOT, "%s: %d is out of range; give from 1 to %,d", name, value, most));
        }
    }
}
