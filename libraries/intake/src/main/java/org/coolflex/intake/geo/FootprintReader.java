package org.coolflex.intake.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.FileKind;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads buildings from GeoJSON or from a table with a {@code wkt} column, whichever the file turns out to be. */
public final class FootprintReader<T> {
    public static final int MOST_BUILDINGS = 200_000;
    public static final int MOST_CORNERS = 3_000_000;

    private final Settings settings;
    private final Function<Attributes, T> details;
    private final Warnings warnings;
    private final List<Draft<T>> drafts = new ArrayList<>();
    private int corners;

    /**
     * What the file itself may not say.
     *
     * @param crs the coordinate system, in place of any that the file declares
     * @param defaultHeightM for buildings with neither height nor floors, in place of the median of the others
     */
    public record Settings(
            @Nullable String crs,
            double floorHeightM,
            @Nullable Double defaultHeightM) {}

    private record Draft<T>(
            Shape shape, @Nullable String id, @Nullable Height height, T details) {}

    private FootprintReader(Settings settings, Function<Attributes, T> details, Warnings warnings) {
        this.settings = settings;
        this.details = details;
        this.warnings = warnings;
    }

    /** Reads ids, shapes and heights, and leaves the {@code further} properties of each building to {@code details}. */
    public static <T> Footprints<T> read(
            Path file, Settings settings, List<Property> further, Function<Attributes, T> details, Warnings warnings) {
        List<Property> properties = new ArrayList<>(List.of(BuildingIds.ID, Height.HEIGHT, Height.FLOORS));
        properties.addAll(further);
        Optional<Crs> chosen = Optional.ofNullable(settings.crs()).map(Crs::named);
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.EPW) {
            throw kind.insteadOf(WktTable.EXPECTED);
        }
        FeatureSource source = kind == FileKind.JSON
                ? new GeoJsonFile(file, properties, warnings)
                : new WktTable(file, properties, warnings);
        FootprintReader<T> reader = new FootprintReader<>(settings, details, warnings);
        FeatureSource.Findings findings = source.read(reader::add);
        Misspellings.report(findings.otherNames(), properties, warnings);
        String declared = findings.crs();
        if (chosen.isPresent() && declared != null) {
            warnings.add("The setting crs=" + chosen.get().name() + " was used in place of the file's own");
        }
        return reader.finish(chosen.orElseGet(() -> declared == null ? Crs.wgs84() : Crs.named(declared)));
    }

    private void add(Geometry geometry, Attributes attributes) {
        Geometry polygons = Outlines.polygonsOf(geometry);
        if (polygons.isEmpty()) {
            warnings.add("Features with no polygon were left out", attributes.place());
            return;
        }
        corners += polygons.getNumPoints();
        if (drafts.size() == MOST_BUILDINGS || corners > MOST_CORNERS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s: a district can have at most %,d buildings with %,d corners in all; split or simplify the file",
                    attributes.place(),
                    MOST_BUILDINGS,
                    MOST_CORNERS));
        }
        for (Coordinate point : polygons.getCoordinates()) {
            if (!point.isValid()) {
                throw new InvalidInputException(attributes.place() + ": a coordinate is not a number; correct it");
            }
        }
        drafts.add(new Draft<>(
                new Shape(attributes.place(), polygons),
                attributes.label(BuildingIds.ID).orElse(null),
                Height.read(attributes, settings.floorHeightM(), warnings).orElse(null),
                details.apply(attributes)));
    }

    private Footprints<T> finish(Crs crs) {
        requireSome(drafts);
        LocalPlane plane =
                Georeferencing.localise(drafts.stream().map(Draft::shape).toList(), crs, warnings);
        BuildingIds ids = new BuildingIds(
                drafts.stream().map(Draft::id).filter(Objects::nonNull).collect(Collectors.toSet()), warnings);
        Height assumed = assumedHeight();
        List<Footprint<T>> footprints = new ArrayList<>();
        Tangles tangles = new Tangles();
        for (Draft<T> draft : drafts) {
            String place = draft.shape.place();
            tangles.check(draft.shape);
            Outlines.repaired(draft.shape, warnings).ifPresent(outline -> {
                if (draft.height == null) {
                    warnings.add(
                            String.format(Locale.ROOT, "Missing heights were taken as %.1f m", assumed.metres()),
                            place);
                }
                Height height = Objects.requireNonNullElse(draft.height, assumed);
                footprints.add(new Footprint<>(ids.assign(draft.id, place), place, outline, height, draft.details));
            });
        }
        requireSome(footprints);
        return new Footprints<>(List.copyOf(footprints), plane);
    }

    private Height assumedHeight() {
        Double given = settings.defaultHeightM();
        if (given != null) {
            return Height.of(given, settings.floorHeightM());
        }
        double[] known = drafts.stream()
                .map(Draft::height)
                .filter(Objects::nonNull)
                .mapToDouble(Height::metres)
                .sorted()
                .toArray();
        if (known.length == 0) {
            throw new InvalidInputException(drafts.get(0).shape.place() + " has no height, nor has any other building;"
                    + " give a property named height or floors, or assume one height with defaultHeightM=");
        }
        return Height.of(known[(known.length - 1) / 2], settings.floorHeightM());
    }

    private static void requireSome(List<?> buildings) {
        if (buildings.isEmpty()) {
            throw new InvalidInputException(
                    "the file has no polygon that encloses any ground; send building footprints, not points or lines");
        }
    }
}
