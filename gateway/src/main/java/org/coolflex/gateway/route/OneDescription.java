package org.coolflex.gateway.route;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.OAuthFlow;
import io.swagger.v3.oas.models.security.OAuthFlows;
import io.swagger.v3.oas.models.security.Scopes;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.coolflex.platform.client.HttpClients;
import org.coolflex.platform.client.Replicas;
import org.coolflex.platform.problem.Problems;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;

/** Joins the services' OpenAPI descriptions to the gateway's own. */
@Component
@Order(Ordered.LOWEST_PRECEDENCE)
class OneDescription implements GlobalOpenApiCustomizer {
    private static final String SECURITY = "clientCredentials";
    private static final String INTRODUCTION = """
            Turns a city's air conditioners into dispatchable grid capacity.

            Names carry their units, and times carry an offset. In a series, `time` marks where each step begins. \
            Long computations are jobs: they answer 202, and `Prefer: wait=60` holds the answer until they end.""";

    private final Routes routes;
    private final Replicas replicas;
    private final RestClient http = RestClient.builder()
            .requestFactory(HttpClients.withTimeout(Duration.ofMinutes(1)))
            .build();

    OneDescription(Routes routes, Replicas replicas) {
        this.routes = routes;
        this.replicas = replicas;
    }

    @Override
    public void customise(OpenAPI whole) {
        // All are fetched before any is added, so that a service that is down leaves no half description behind.
        routes.routes().keySet().parallelStream().map(this::fetch).toList().forEach(part -> add(part, whole));
        var paths = new Paths();
        paths.putAll(new TreeMap<>(whole.getPaths()));
        whole.paths(paths)
                .getComponents()
                .setSchemas(new TreeMap<>(whole.getComponents().getSchemas()));
        var flow = new OAuthFlow().tokenUrl("/oauth2/token").scopes(new Scopes());
        whole.info(new Info().title("Coolflex").version("1").description(INTRODUCTION))
                .servers(List.of(new Server().url("/")))
                .security(List.of(new SecurityRequirement().addList(SECURITY)))
                .schemaRequirement(
                        SECURITY,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.OAUTH2)
                                .flows(new OAuthFlows().clientCredentials(flow)))
                .tags(whole.getTags().stream()
                        .distinct()
                        .sorted(Comparator.comparing(Tag::getName))
                        .toList());
    }

    private OpenAPI fetch(String service) {
        try {
            byte[] json = replicas.call(
                    service,
                    true,
                    replica -> http.get()
                            .uri(replica.resolve("/v3/api-docs"))
                            .retrieve()
                            .requiredBody(byte[].class));
            return Json31.mapper().readValue(json, OpenAPI.class);
        } catch (RestClientException | IOException e) {
            throw Problems.unavailable(service, e);
        }
    }

    private static void add(OpenAPI part, OpenAPI whole) {
        whole.getPaths().putAll(part.getPaths());
        Objects.requireNonNullElse(part.getTags(), List.<Tag>of()).forEach(whole::addTagsItem);
        part.getComponents().getSchemas().forEach(whole::schema);
    }
}
