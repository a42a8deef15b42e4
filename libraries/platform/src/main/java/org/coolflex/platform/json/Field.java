package org.coolflex.platform.json;

import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JsonNode;

/**
 * A component of an API record, as clients see it. It is required unless it is {@code @Nullable} or has a
 * {@code @Schema(defaultValue)}. Requests are read and described from this alone, so the two cannot disagree.
 */
public record Field(
        String name,
        ResolvableType type,
        boolean nullable,
        @Nullable JsonNode defaultValue,
        RecordComponent component) {
    private static final Map<Class<?>, List<Field>> BY_RECORD = new ConcurrentHashMap<>();

    public static List<Field> allOf(Class<?> recordType) {
        return BY_RECORD.computeIfAbsent(
                recordType,
                type -> Stream.of(type.getRecordComponents()).map(Field::of).toList());
    }

    public boolean required() {
        return !nullable && defaultValue == null;
    }

    /** The value of its {@code @Schema(example)}, if it has one. */
    public @Nullable JsonNode example() {
        return declared(component, Schema::example);
    }

    private static Field of(RecordComponent component) {
        component.getAccessor().setAccessible(true);
        return new Field(
                component.getName(),
                ResolvableType.forType(component.getGenericType()),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                declared(component, Schema::defaultValue),
                component);
    }

    private static @Nullable JsonNode declared(RecordComponent component, Function<Schema, String> attribute) {
        Schema schema = component.getAccessor().getAnnotation(Schema.class);
        String text = schema == null ? "" : attribute.apply(schema);
        // The annotation marks "none" with a blank or with a sentinel that starts with ##.
        if (text.isEmpty() || text.startsWith("##")) {
            return null;
        }
        Class<?> type = component.getType();
        boolean textual = type == String.class
                || type == UUID.class
                || type.isEnum()
                || type.getPackageName().equals("java.time");
        return textual ? Json.MAPPER.valueToTree(text) : Json.MAPPER.readTree(text);
    }
}
