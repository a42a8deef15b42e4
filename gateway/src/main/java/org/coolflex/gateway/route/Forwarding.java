package org.coolflex.gateway.route;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.coolflex.platform.Settings;
import org.coolflex.platform.client.HttpClients;
import org.coolflex.platform.problem.Problem;
import org.coolflex.platform.problem.Problems;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.cloud.gateway.server.mvc.filter.BeforeFilterFunctions;
import org.springframework.cloud.gateway.server.mvc.handler.GatewayRouterFunctions;
import org.springframework.cloud.gateway.server.mvc.handler.HandlerFunctions;
import org.springframework.cloud.gateway.server.mvc.predicate.GatewayRequestPredicates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerResponse;

/** Streams each request to the service that owns its collection, and the answer back. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(Routes.class)
class Forwarding {
    /** Covers the longest wait for a job, and the largest download over a slow line. */
    private static final Duration LONGEST_EXCHANGE = Duration.ofHours(1);

    @Bean
    ClientHttpRequestFactory forwardingRequests() {
        return HttpClients.withTimeout(LONGEST_EXCHANGE);
    }

    @Bean
    RouterFunction<ServerResponse> serviceRoutes(Routes routes, Settings settings) {
        return routes.routes().entrySet().stream()
                .map(entry -> route(entry.getKey(), entry.getValue(), settings.url(entry.getKey())))
                .reduce(RouterFunction::and)
                .orElseThrow();
    }

    private static RouterFunction<ServerResponse> route(String service, List<String> collections, URI url) {
        String[] paths =
                collections.stream().map(name -> "/api/v1/" + name + "/**").toArray(String[]::new);
        return GatewayRouterFunctions.route(service)
                .route(GatewayRequestPredicates.path(paths), HandlerFunctions.http())
                .before(BeforeFilterFunctions.uri(url))
                .onError(
                        ResourceAccessException.class,
                        (failure, request) -> ServerResponse.status(HttpStatus.SERVICE_UNAVAILABLE)
                                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                                .body(Problem.of(Problems.unavailable(service, failure))))
                .build();
    }
}
