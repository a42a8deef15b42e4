package org.coolflex.platform.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds a request's JSON to the shape of its record, and fills in the defaults. */
final class RequestShape {
    private static final int MOST_WHOLE_DIGITS = 19;
    private static final int MOST_DECIMALS = 400;

    private RequestShape() {}

    static void conform(JsonNode node, ResolvableType type, String path) {
        Class<?> raw = type.toClass();
        if (JsonNode.class.isAssignableFrom(raw)) {
            return;
        }
        if (raw.isRecord()) {
            conformRecord(object(node, path), raw, path);
        } else if (Map.class.isAssignableFrom(raw)) {
            ResolvableType valueType = type.asMap().getGeneric(1);
            object(node, path).forEachEntry((key, value) -> conform(value, valueType, child(path, key)));
        } else if (raw.isArray() || Collection.class.isAssignableFrom(raw)) {
            if (!node.isArray()) {
                throw refusal(path, node, "is not a list; put the values in [ ]");
            }
            ResolvableType elementType = raw.isArray()
                    ? type.getComponentType()
                    : type.asCollection().getGeneric(0);
            for (int i = 0; i < node.size(); i++) {
                conform(node.get(i), elementType, path + "[" + i + "]");
            }
        } else {
            checkScalar(node, ClassUtils.resolvePrimitiveIfNecessary(raw), path);
        }
    }

    static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private static void conformRecord(ObjectNode node, Class<?> type, String path) {
        List<Field> fields = Field.allOf(type);
        JsonIgnoreProperties ignored = type.getAnnotation(JsonIgnoreProperties.class);
        boolean open = ignored != null && ignored.ignoreUnknown();
        for (String name : node.propertyNames()) {
            if (!open && fields.stream().noneMatch(field -> field.name().equals(name))) {
                throw new InvalidInputException(child(path, name) + ": there is no such field; the fields here are "
                        + fields.stream().map(Field::name).collect(Collectors.joining(", ")));
            }
        }
        for (Field field : fields) {
            if (!node.hasNonNull(field.name()) && field.defaultValue() != null) {
                node.set(field.name(), field.defaultValue().deepCopy());
            }
            if (node.hasNonNull(field.name())) {
                conform(node.get(field.name()), field.type(), child(path, field.name()));
            } else if (field.required()) {
                throw new InvalidInputException(child(path, field.name()) + ": this field is required; add it");
            }
        }
    }

    private static void checkScalar(JsonNode node, Class<?> type, String path) {
        if (node.isNumber() && isAbsurd(node.decimalValue())) {
            throw refusal(path, node, "is out of any sensible range; check its unit");
        }
        if (node.isString() && node.asString().indexOf('\0') >= 0) {
            throw refusal(path, node, "holds a NUL character; remove it");
        }
        if (!fits(node, type)) {
            throw refusal(path, node, "is not " + Expected.of(type));
        }
    }

    private static boolean isAbsurd(BigDecimal number) {
        return number.scale() > MOST_DECIMALS || (long) number.precision() - number.scale() > MOST_WHOLE_DIGITS;
    }

    private static boolean fits(JsonNode node, Class<?> type) {
        if (type == Boolean.class) {
            return node.isBoolean();
        }
        if (type == Integer.class || type == Long.class) {
            return node.canConvertToExactIntegral()
                    && (type == Long.class ? node.canConvertToLong() : node.canConvertToInt());
        }
        if (Number.class.isAssignableFrom(type)) {
            return node.isNumber();
        }
        return node.isString() && (type == String.class || parses(node, type));
    }

    private static boolean parses(JsonNode text, Class<?> type) {
        try {
            // Jackson would also take digits for a time, as seconds since 1970.
            return (type == OffsetDateTime.class
                            ? OffsetDateTime.parse(text.asString())
                            : Json.MAPPER.treeToValue(text, type))
                    != null;
        } catch (JacksonException | DateTimeException e) {
            return false;
        }
    }

    private static ObjectNode object(JsonNode node, String path) {
        if (node instanceof ObjectNode object) {
            return object;
        }
        throw refusal(path, node, "is not a JSON object; put its fields in { }");
    }

    private static InvalidInputException refusal(String path, JsonNode value, String fault) {
        String quote = Texts.shorten(value.isNumber() ? value.numberValue().toString() : value.toString());
        return new InvalidInputException((path.isEmpty() ? "The body" : path) + ": " + quote + " " + fault);
    }
}
