package org.coolflex.platform.openapi;

import io.swagger.v3.oas.models.Operation;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.coolflex.platform.json.Field;
import org.coolflex.platform.json.Json;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.JsonNode;

/**
 * Gives each request an example of the fields that are required or have an example of their own. Swagger UI would
 * otherwise invent a value for every optional field, and the request would be refused.
 */
@Component
class RequestExamples implements GlobalOperationCustomizer {
    private static final Map<Class<?>, Object> PLACEHOLDERS = Map.ofEntries(
            Map.entry(UUID.class, new UUID(0, 0).toString()),
            Map.entry(OffsetDateTime.class, "2025-07-18T00:00:00-05:00"),
            Map.entry(Boolean.class, true));

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        for (MethodParameter parameter : handler.getMethodParameters()) {
            ResolvableType type = ResolvableType.forMethodParameter(parameter);
            if (parameter.hasParameterAnnotation(RequestBody.class)
                    && type.toClass().isRecord()) {
                operation.getRequestBody().getContent().values().stream()
                        .filter(body -> body.getExample() == null && body.getExamples() == null)
                        .forEach(body -> body.setExample(exampleOf(type)));
            }
        }
        return operation;
    }

    private static Object exampleOf(ResolvableType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (raw.isRecord()) {
            return exampleOfRecord(raw);
        }
        if (raw.isArray()) {
            return List.of(exampleOf(type.getComponentType()));
        }
        if (Collection.class.isAssignableFrom(raw)) {
            return List.of(exampleOf(type.getGeneric(0)));
        }
        if (raw.isEnum()) {
            return Json.names(raw).get(0);
        }
        return Number.class.isAssignableFrom(raw) ? 1 : PLACEHOLDERS.getOrDefault(raw, "text");
    }

    private static Map<String, Object> exampleOfRecord(Class<?> type) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (Field field : Field.allOf(type)) {
            JsonNode own = field.example();
            if (own != null) {
                members.put(field.name(), Json.MAPPER.treeToValue(own, Object.class));
            } else if (field.required()) {
                members.put(field.name(), exampleOf(field.type()));
            }
        }
        return members;
    }
}
