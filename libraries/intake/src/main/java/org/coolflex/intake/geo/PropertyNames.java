package org.coolflex.intake.geo;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.table.Names;
import org.coolflex.intake.table.Unit;
import org.coolflex.intake.text.Texts;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Finds the wanted properties among those of GeoJSON features, which need not all have the same ones. */
final class PropertyNames {
    private static final int MOST = 16_384;
    private static final int LONGEST = 1000;

    private final List<Property> wanted;
    private final Map<String, Optional<Name>> seen = new LinkedHashMap<>();

    /**
     * A name in the file that stands for a property.
     *
     * @param rank lower for a better match
     * @param unit the one that the name ends in, as in {@code height_ft}
     */
    record Name(
            String written,
            Property property,
            int rank,
            @Nullable Unit unit) {}

    record Value(Name name, JsonNode json, String text) {}

    PropertyNames(List<Property> wanted) {
        this.wanted = wanted;
    }

    Map<Property, Value> valuesOf(JsonNode feature) {
        Map<Property, Value> values = new HashMap<>();
        for (var member : feature.path("properties").properties()) {
            if (member.getKey().length() <= LONGEST) {
                seen.computeIfAbsent(member.getKey(), this::match)
                        .ifPresent(name -> put(values, name, member.getValue()));
            }
        }
        if (seen.size() > MOST) {
            throw new InvalidInputException(
                    "the features have more than 16,384 different properties; leave out those that are not used");
        }
        put(values, new Name("id", BuildingIds.ID, Integer.MAX_VALUE, null), feature.path("id"));
        return values;
    }

    List<String> unmatched() {
        return seen.entrySet().stream()
                .filter(entry -> entry.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void put(Map<Property, Value> values, Name name, JsonNode json) {
        String text = Texts.clean(json.isValueNode() ? json.asString() : json.toString());
        if (!Attributes.isMissing(text)) {
            values.merge(name.property, new Value(name, json, text), (a, b) -> b.name.rank < a.name.rank ? b : a);
        }
    }

    private Optional<Name> match(String written) {
        String key = Names.key(written);
        for (Property property : wanted) {
            for (int rank = 0; rank < property.names().size(); rank++) {
                String stem = Names.key(property.names().get(rank));
                if (key.equals(stem)) {
                    return Optional.of(new Name(written, property, 2 * rank, null));
                }
                Optional<Unit> unit = Optional.ofNullable(property.unit())
                        .filter(unused -> key.startsWith(stem))
                        .flatMap(kind -> kind.relative(key.substring(stem.length())));
                if (unit.isPresent()) {
                    return Optional.of(new Name(written, property, 2 * rank + 1, unit.get()));
                }
            }
        }
        return Optional.empty();
    }
}
