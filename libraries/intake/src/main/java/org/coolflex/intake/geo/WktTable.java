package org.coolflex.intake.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Column;
import org.coolflex.intake.table.Row;
import org.coolflex.intake.table.Sheet;
import org.coolflex.intake.table.Table;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/** A table with a column of shapes: well-known text, PostGIS's EWKT, or the hexadecimal that PostGIS dumps. */
final class WktTable implements FeatureSource {
    static final String EXPECTED = "GeoJSON, or a table with a wkt column";

    private static final Column WKT =
            Column.required("wkt", "geometry", "geom", "the_geom", "wkt_geom", "wkb_geometry");
    private static final Pattern SRID = Pattern.compile("(?i)SRID\\s*=\\s*(\\d{1,9})\\s*;");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[01]\\p{XDigit}{16,}");

    private final GeometryFactory factory = new GeometryFactory();
    private final WKTReader text = new WKTReader(factory);
    private final Map<Property, Column> columns = new LinkedHashMap<>();
    private final Table table;
    private int srid;

    WktTable(Path file, List<Property> properties, Warnings warnings) {
        properties.forEach(property -> columns.put(property, property.column()));
        List<Column> wanted = new ArrayList<>(columns.values());
        wanted.add(WKT);
        table = Table.open(Sheet.allOf(file, EXPECTED, warnings), wanted, warnings);
        text.setFixStructure(true);
    }

    @Override
    public Findings read(BiConsumer<Geometry, Attributes> action) {
        table.forEach(row -> action.accept(shape(row), new RowAttributes(row, columns)));
        return new Findings(
                srid == 0 ? null : "EPSG:" + srid,
                table.otherColumns().stream().map(Column::name).toList());
    }

    private Geometry shape(Row row) {
        if (!row.has(WKT)) {
            return factory.createGeometryCollection();
        }
        if (row.cell(WKT).length() > FeatureText.LONGEST) {
            throw row.error(WKT, FeatureText.TOO_LONG);
        }
        Geometry shape;
        try {
            shape = parse(row.cell(WKT));
        } catch (ParseException | RuntimeException | StackOverflowError e) {
            // The parsers recurse into collections without limit, and meet damage with all kinds of exception.
            throw row.error(
                    WKT,
                    "is cut off or is not a shape in well-known text; give POLYGON ((x y, x y, ...)) or"
                            + " MULTIPOLYGON, in quotes");
        }
        if (shape.getSRID() != 0) {
            if (srid != 0 && srid != shape.getSRID()) {
                throw row.error(WKT, "differs from the SRID " + srid + " of the rows above; use one for all rows");
            }
            srid = shape.getSRID();
        }
        return shape;
    }

    private Geometry parse(String cell) throws ParseException {
        if (HEXADECIMAL.matcher(cell).matches()) {
            return new WKBReader(factory).read(WKBReader.hexToBytes(cell));
        }
        Matcher prefix = SRID.matcher(cell);
        if (!prefix.lookingAt()) {
            return text.read(cell);
        }
        Geometry shape = text.read(cell.substring(prefix.end()));
        shape.setSRID(Integer.parseInt(prefix.group(1)));
        return shape;
    }

    private record RowAttributes(Row row, Map<Property, Column> columns) implements Attributes {
        @Override
        public String place() {
            return "row " + row.rowNumber();
        }

        @Override
        public Optional<String> text(Property property) {
            return row.optionalText(column(property)).filter(text -> !Attributes.isMissing(text));
        }

        @Override
        public OptionalDouble number(Property property) {
            return text(property).isPresent() ? row.optionalNumber(column(property)) : OptionalDouble.empty();
        }

        @Override
        public InvalidInputException error(Property property, String complaint) {
            return row.error(column(property), complaint);
        }

        private Column column(Property property) {
            return Objects.requireNonNull(columns.get(property), "a property that was not declared");
        }
    }
}
