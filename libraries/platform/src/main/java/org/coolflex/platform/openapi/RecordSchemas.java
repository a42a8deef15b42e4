package org.coolflex.platform.openapi;

import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.coolflex.platform.job.JobView;
import org.coolflex.platform.json.Field;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.Stored;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Describes records and enums the way that {@link Json} and {@link Field} really treat them. */
@Component
class RecordSchemas implements ModelConverter {
    private final Map<String, JavaType> named = new ConcurrentHashMap<>();

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> chain) {
        JavaType type = Json31.mapper().constructType(annotated.getType());
        Class<?> raw = type.getRawClass();
        if (raw == Stored.class) {
            return context.resolve(new AnnotatedType(type.containedType(0)).resolveAsRef(true));
        }
        if (raw == ZoneId.class || raw == LocalTime.class) {
            annotated.setType(String.class);
        }
        if (raw.isRecord()) {
            annotated.setName(claimName(type));
        }
        Schema<?> schema = chain.next().resolve(annotated, context, chain);
        if (schema != null && raw.isEnum()) {
            spell(schema, raw);
        } else if (schema != null && raw.isRecord()) {
            Schema<?> model = context.getDefinedModels().getOrDefault(annotated.getName(), schema);
            model.setRequired(Field.allOf(raw).stream()
                    .filter(Field::required)
                    .map(Field::name)
                    .toList());
            Field.allOf(raw).forEach(field -> describeAbsence(model, field));
        }
        return schema;
    }

    private static void describeAbsence(Schema<?> model, Field field) {
        Schema<?> property =
                model.getProperties() == null ? null : model.getProperties().get(field.name());
        if (property == null) {
            return;
        }
        JsonNode fallback = field.defaultValue();
        if (fallback != null && fallback.isNumber()) {
            // Swagger leaves a default with decimals as text, which a request may not give for a number.
            property.setDefault(fallback.numberValue());
        }
        if (field.nullable() && property.getItems() != null) {
            // A generated client would otherwise send an empty list where its user gave none.
            property.setTypes(new LinkedHashSet<>(List.of("array", "null")));
        }
    }

    @SuppressWarnings("unchecked")
    private static void spell(Schema<?> schema, Class<?> enumType) {
        ((Schema<String>) schema).setEnum(new ArrayList<>(Json.names(enumType)));
    }

    /** Two records under one name would silently describe each other, so that is an error. */
    private String claimName(JavaType type) {
        String name = nameOf(type);
        JavaType holder = named.computeIfAbsent(name, free -> type);
        if (!holder.toCanonical().equals(type.toCanonical())) {
            throw new IllegalStateException(holder + " and " + type + " are both " + name + " in the API; rename one");
        }
        return name;
    }

    private static String nameOf(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (raw == JobView.class) {
            // Jobs that borrow another's request go by their result.
            String request = nameOf(type.containedType(0)).replaceFirst("Request$", "");
            String result = nameOf(type.containedType(1)).replaceFirst("Result$", "");
            return (result.startsWith(request) ? request : result) + "Job";
        }
        String arguments = type.getBindings().getTypeParameters().stream()
                .map(RecordSchemas::nameOf)
                .collect(Collectors.joining());
        return arguments
                + raw.getName().substring(raw.getPackageName().length() + 1).replace("$", "");
    }
}
