package org.coolflex.platform.openapi;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import org.coolflex.intake.text.NamedEncoding;
import org.coolflex.platform.problem.Problem;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.web.Creation;
import org.coolflex.platform.web.Upload;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Adds to each operation's description what the platform does for it: uploads, idempotency and problems. */
@Component
class Conventions implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class, Creation.class, Upload.class);
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        String name = handler.getMethod().getName();
        String resource = handler.getBeanType().getSimpleName().replaceFirst("Controller$", "");
        operation.setOperationId(name + resource);
        List<Class<?>> parameters = List.of(handler.getMethod().getParameterTypes());
        if (parameters.contains(Creation.class)) {
            operation.addParametersItem(new HeaderParameter()
                    .name(Creation.KEY_HEADER)
                    .description("Any text of your own. Sending the request again with it creates nothing twice")
                    .schema(new StringSchema()));
        }
        if (parameters.contains(Upload.class)) {
            describeUpload(operation);
        }
        operation
                .getResponses()
                .addApiResponse(
                        "default",
                        new ApiResponse()
                                .description("A problem, whose detail names the cause and the fix")
                                .content(new Content()
                                        .addMediaType(
                                                "application/problem+json",
                                                new MediaType().schema(new Schema<>().$ref("Problem")))));
        return operation;
    }

    @Override
    public void customise(OpenAPI description) {
        ModelConverters.getInstance(true).read(Problem.class).forEach(description::schema);
    }

    private static void describeUpload(Operation operation) {
        operation.addParametersItem(new QueryParameter()
                .name(NamedEncoding.SETTING)
                .description(
                        "The code page of a text file that is not Unicode, such as windows-1250; inferred unless given")
                .schema(new StringSchema()));
        if (operation.getRequestBody() == null) {
            operation.setRequestBody(new RequestBody()
                    .description("The file; it may be packed with gzip")
                    .content(new Content()));
        }
        operation
                .getRequestBody()
                .required(true)
                .getContent()
                // Generators take the first, and some of them mangle a file that is the whole body.
                .addMediaType(
                        "multipart/form-data",
                        new MediaType().schema(new ObjectSchema().addProperty("file", new BinarySchema())))
                .addMediaType("application/octet-stream", new MediaType().schema(new BinarySchema()));
    }
}
