package org.coolflex.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A client that was written against any release still works. */
class OldClientsTest {
    private static final String SCHEMAS = "/components/schemas/";

    @ParameterizedTest
    @MethodSource("org.coolflex.system.release.Release#all")
    void todaysDescriptionOnlyAddsToThatOf(Release release) {
        JsonNode today = Description.servedBy(Running.STACK);

        assertThat(BreakingChanges.between(Api.JSON.readTree(release.description()), today))
                .as("what would break a client of %s", release)
                .isEmpty();
    }

    @Test
    void theCommittedDescriptionIsTodays() {
        assertThat(Api.JSON.readTree(Description.COMMITTED))
                .withFailMessage("The API has changed; run release/record, and commit docs/openapi.json")
                .isEqualTo(Description.servedBy(Running.STACK));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void catches(String expected, String place, Consumer<ObjectNode> change) throws IOException {
        assertThat(after(place, change)).anyMatch(found -> found.contains(expected));
    }

    static Stream<Arguments> catches() {
        String request = SCHEMAS + "AllocationRequest";
        return Stream.of(
                planted("/schedule is gone", "/paths", paths -> paths.remove("/api/v1/allocations/{id}/schedule")),
                planted("/seed is gone", request + "/properties", fields -> fields.remove("seed")),
                planted(
                        "/result/reason is gone",
                        SCHEMAS + "AllocationResult/properties",
                        fields -> fields.remove("reason")),
                planted(
                        "/result/value has changed: Type",
                        SCHEMAS + "AllocationResult/properties/value",
                        field -> field.put("type", "string")),
                planted(
                        "/blocks has changed: Type",
                        request + "/properties/blocks/items",
                        field -> field.put("type", "integer")),
                planted(
                        "has changed: Required",
                        request,
                        schema -> schema.withArrayProperty("required").add("seed")),
                planted(
                        "/sharing has changed: Enum",
                        request + "/properties/sharing",
                        field -> field.withArrayProperty("enum").remove(1)),
                planted(
                        "/groupsPerBlock has changed: NumericRange",
                        request + "/properties/groupsPerBlock",
                        field -> field.put("maximum", 7)),
                planted(
                        "has changed: OperationId",
                        "/paths/~1api~1v1~1allocations/post",
                        route -> route.put("operationId", "plan")),
                planted(
                        "has changed: Parameter",
                        "/paths/~1api~1v1~1allocations/get/parameters/0",
                        parameter -> parameter.put("required", true)));
    }

    @Test
    void allowsANewOptionalField() throws IOException {
        assertThat(after(
                        SCHEMAS + "AllocationRequest/properties",
                        fields -> fields.putObject("note").put("type", "string")))
                .isEmpty();
    }

    @Test
    void allowsTheSameBoundWrittenWithADecimal() throws IOException {
        assertThat(after(SCHEMAS + "AllocationRequest/properties/groupsPerBlock", field -> field.put("maximum", 8.0)))
                .isEmpty();
    }

    private static Arguments planted(String expected, String place, Consumer<ObjectNode> change) {
        return arguments(expected, place, change);
    }

    private static List<String> after(String place, Consumer<ObjectNode> change) throws IOException {
        JsonNode released = Api.JSON.readTree(Release.all().get(0).description());
        JsonNode changed = released.deepCopy();
        change.accept((ObjectNode) changed.at(place));
        return BreakingChanges.between(released, changed);
    }
}
