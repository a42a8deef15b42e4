package org.coolflex.platform.json;

import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    private static Field of(RecordComponent component) {
        component.getAccessor().setAccessible(true);
        return new Field(
                component.getName(),
                ResolvableType.forType(component.getGenericType()),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                defaultOf(component),
                component);
    }

    private static @Nullable JsonNode defaultOf(RecordComponent component) {
        Schema schema = component.getAccessor().getAnnotation(Schema.class);
        // The annotation marks "no default" with a blank or with a sentinel that starts with ##.
        if (schema == null
                || schema.defaultValue().isEmpty()
                || schema.defaultValue().startsWith("##")) {
            return null;
        }
        Class<?> type = component.getType();
        boolean textual =
                type == String.class || type.isEnum() || type.getPackageName().equals("java.time");
        return textual ? Json.MAPPER.valueToTree(schema.defaultValue()) : Json.MAPPER.readTree(schema.defaultValue());
    }
}
