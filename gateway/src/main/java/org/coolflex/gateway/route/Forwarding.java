package org.coolflex.gateway.route;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.coolflex.platform.client.Replicas;
import org.coolflex.platform.monitoring.RequestId;
import org.coolflex.platform.openadr.OpenAdr;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.cloud.gateway.server.mvc.common.MvcUtils;
import org.springframework.cloud.gateway.server.mvc.filter.AfterFilterFunctions;
import org.springframework.cloud.gateway.server.mvc.filter.BeforeFilterFunctions;
import org.springframework.cloud.gateway.server.mvc.handler.GatewayRouterFunctions;
import org.springframework.cloud.gateway.server.mvc.handler.HandlerFunctions;
import org.springframework.cloud.gateway.server.mvc.predicate.GatewayRequestPredicates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Streams each request to a replica of the service that owns its collection, and the answer back. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(Routes.class)
class Forwarding {
    /** More than the servlet container buffers, so that the status is on its way once this much is passed on. */
    private static final int READ_AHEAD_BYTES = 32 * 1024;

    /** A write is never sent twice: its body has been streamed away, and it may have taken effect. */
    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD);

    @Bean
    RouterFunction<ServerResponse> serviceRoutes(Routes routes, Replicas replicas) {
        return routes.routes().entrySet().stream()
                .map(entry -> route(entry.getKey(), entry.getValue(), replicas))
                .reduce(RouterFunction::and)
                .orElseThrow();
    }

    private static RouterFunction<ServerResponse> route(String service, List<String> collections, Replicas replicas) {
        String[] paths =
                collections.stream().map(name -> "/api/v1/" + name + "/**").toArray(String[]::new);
        return GatewayRouterFunctions.route(service)
                .route(GatewayRequestPredicates.path(paths), HandlerFunctions.http())
                .route(
                        request -> service.equals("market") && OpenAdr.needsToken(request.servletRequest()),
                        HandlerFunctions.http())
                .before(Forwarding::withRequestId)
                .filter((request, next) -> replicas.call(service, READS.contains(request.method()), replica -> {
                    MvcUtils.setRequestUrl(request, replica);
                    ServerResponse answer = next.handle(request);
                    readAhead(request);
                    return answer;
                }))
                // The gateway has already given the answer its id.
                .after(AfterFilterFunctions.removeResponseHeader(RequestId.HEADER))
                .build();
    }

    /**
     * Takes in the start of the answer's body before any of it is passed on. A replica that dies by then counts as one
     * that did not answer; if it dies later, the client's connection is broken off.
     */
    private static void readAhead(ServerRequest request) {
        InputStream body =
                Objects.requireNonNull(MvcUtils.getAttribute(request, MvcUtils.CLIENT_RESPONSE_INPUT_STREAM_ATTR));
        try {
            var start = new ByteArrayInputStream(body.readNBytes(READ_AHEAD_BYTES));
            MvcUtils.putAttribute(
                    request, MvcUtils.CLIENT_RESPONSE_INPUT_STREAM_ATTR, new SequenceInputStream(start, body));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ServerRequest withRequestId(ServerRequest request) {
        return BeforeFilterFunctions.setRequestHeader(
                        RequestId.HEADER, RequestId.current().orElseThrow())
                .apply(request);
    }
}
