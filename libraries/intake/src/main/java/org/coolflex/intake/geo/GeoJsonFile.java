package org.coolflex.intake.geo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.text.TextFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** GeoJSON (RFC 7946), read a feature at a time: a FeatureCollection, an array of features, or a feature a line. */
final class GeoJsonFile implements FeatureSource {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final TextFile file;
    private final PropertyNames names;
    private final Warnings warnings;
    private @Nullable String crs;
    private int features;

    GeoJsonFile(Path file, List<Property> properties, Warnings warnings) {
        this.file = TextFile.open(file, warnings);
        this.names = new PropertyNames(properties);
        this.warnings = warnings;
    }

    @Override
    public Findings read(BiConsumer<Geometry, Attributes> action) {
        try (var text = new FeatureText(file.reader());
                JsonParser parser = JSON.createParser(text)) {
            BiConsumer<Geometry, Attributes> counted = action.andThen((shape, attributes) -> text.endFeature());
            while (parser.nextToken() != null) {
                if (parser.isExpectedStartArrayToken()) {
                    readFeatures(parser, counted);
                } else {
                    readObject(parser, counted);
                }
            }
        } catch (JacksonException e) {
            throw broken(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Findings(crs, names.unmatched());
    }

    private void readObject(JsonParser parser, BiConsumer<Geometry, Attributes> action) {
        ObjectNode members = JSON.createObjectNode();
        boolean collection = false;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                readFeatures(parser, action);
                collection = true;
            } else {
                members.set(name, parser.<JsonNode>readValueAsTree());
            }
        }
        noteCrs(members.path("crs"));
        if (!collection) {
            readFeature(members, action);
        }
    }

    private void readFeatures(JsonParser parser, BiConsumer<Geometry, Attributes> action) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readFeature(parser.readValueAsTree(), action);
        }
    }

    private void readFeature(JsonNode feature, BiConsumer<Geometry, Attributes> action) {
        String place = "feature " + (features + 1);
        if (feature.has("attributes") || feature.has("arcs")) {
            throw new InvalidInputException(
                    "the file is " + (feature.has("arcs") ? "TopoJSON" : "Esri JSON") + "; export it as GeoJSON");
        }
        if (!feature.has("geometry") && !feature.path("type").asString("").equals("Feature")) {
            throw new InvalidInputException((features == 0 ? "the file is JSON, but its content" : place)
                    + " is not a GeoJSON feature; send a FeatureCollection whose features have a geometry and"
                    + " properties");
        }
        noteCrs(feature.path("geometry").path("crs"));
        action.accept(
                GeoJsonShapes.read(feature.path("geometry"), place),
                new FeatureAttributes(place, names.valuesOf(feature), warnings));
        features++;
    }

    /** The member of GeoJSON's 2008 edition, which GDAL and PostGIS still write. */
    private void noteCrs(JsonNode member) {
        if (member.isMissingNode() || member.isNull()) {
            return;
        }
        String name = List.of("name", "code", "href").stream()
                .map(key -> member.path("properties").path(key).asString(""))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseGet(() -> member.isString() ? member.asString() : member.toString());
        if (crs != null
                && !crs.equals(name)
                && !Crs.named(crs).name().equals(Crs.named(name).name())) {
            throw new InvalidInputException(
                    "the file declares both " + crs + " and " + name + "; use one coordinate system throughout");
        }
        crs = name;
    }

    private InvalidInputException broken(JacksonException e) {
        TokenStreamLocation at = e.getLocation();
        String where = (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                + (features == 0 ? ", before the first feature ends" : ", after feature " + features);
        return new InvalidInputException(
                "the file is cut off or is not valid JSON" + where + "; export it again and send all of it", e);
    }
}
