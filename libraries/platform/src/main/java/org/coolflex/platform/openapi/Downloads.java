package org.coolflex.platform.openapi;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.method.HandlerMethod;

/** Describes as a file the answer that a route streams by itself. A generated client would otherwise throw it away. */
@Component
class Downloads implements GlobalOperationCustomizer {
    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        ApiResponse answer = operation.getResponses().get("200");
        GetMapping route = handler.getMethodAnnotation(GetMapping.class);
        if (answer == null || route == null || !handler.isVoid()) {
            return operation;
        }
        if (answer.getContent() == null || answer.getContent().isEmpty()) {
            answer.setContent(new Content());
            Stream.of(route.produces()).forEach(type -> answer.getContent().addMediaType(type, new MediaType()));
        }
        answer.getContent().values().stream()
                .filter(content -> content.getSchema() == null)
                .forEach(content -> content.setSchema(new BinarySchema()));
        return operation;
    }
}
