package org.coolflex.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.Locale;
import java.util.UUID;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DescriptionTest {
    private static final JsonNode WHOLE =
            Api.at(Running.STACK.url()).get("/v3/api-docs").expect(200);

    @ParameterizedTest
    @ValueSource(strings = {"thermal-service", "allocation-service", "evaluation-service", "market-service"})
    void holdsEachServicesRoutesAndSchemasUnchanged(String service) {
        JsonNode own = Api.at(
                        "http://127.0.0.1:" + Running.STACK.status(service).path("port"))
                .get("/v3/api-docs")
                .expect(200);

        assertThat(WHOLE.path("paths").propertyNames())
                .containsAll(own.path("paths").propertyNames());
        own.at("/components/schemas")
                .properties()
                .forEach(schema -> assertThat(WHOLE.at("/components/schemas/" + schema.getKey() + "/properties")
                                .propertyNames())
                        .as("%s, a name that no other service may use", schema.getKey())
                        .containsExactlyInAnyOrderElementsOf(
                                schema.getValue().path("properties").propertyNames()));
    }

    @Test
    void refersOnlyToSchemasThatItHolds() {
        assertThat(WHOLE.findValuesAsString("$ref"))
                .isNotEmpty()
                .allSatisfy(
                        reference -> assertThat(WHOLE.at(reference.substring(1)).isObject())
                                .as(reference)
                                .isTrue());
    }

    @Test
    void everyRouteIsReachedThroughTheGatewayAndNeedsAToken() {
        Api stranger = Api.at(Running.STACK.url());
        Api operator = Running.STACK.operator();
        assertThat(WHOLE.path("paths")).isNotEmpty();

        WHOLE.path("paths")
                .properties()
                .forEach(route -> route.getValue().properties().forEach(operation -> {
                    String path = route.getKey()
                            .replaceAll("\\{\\w+}", UUID.randomUUID().toString());
                    String method = operation.getKey().toUpperCase(Locale.ROOT);
                    stranger.send(method, path, HttpRequest.BodyPublishers.noBody())
                            .problem(401);
                    Reply reply = operator.send(method, path, HttpRequest.BodyPublishers.noBody());
                    assertThat(reply.status()).as("%s %s", method, path).isLessThan(500);
                    assertThat(reply.text()).doesNotContain("There is no route");
                    assertThat(operation.getValue().path("summary").asString(""))
                            .as("the summary of %s %s", method, path)
                            .isNotBlank();
                }));
    }

    @Test
    void isShownAsAPage() {
        assertThat(Api.at(Running.STACK.url()).get("/swagger-ui/index.html").text())
                .contains("swagger-ui");
    }
}
