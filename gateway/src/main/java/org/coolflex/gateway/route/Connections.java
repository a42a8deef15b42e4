package org.coolflex.gateway.route;

import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.classic.ExecChain;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;

/**
 * The gateway's connections to the services. Apache's client works on the request's own thread. The JDK's hands each
 * exchange from thread to thread, which takes a third of a small request's time.
 */
@Configuration(proxyBeanMethods = false)
class Connections {
    private static final ConnectionConfig EACH = ConnectionConfig.custom()
            .setConnectTimeout(Timeout.ofSeconds(2))
            // Covers the longest wait for a job or for memory.
            .setSocketTimeout(Timeout.ofMinutes(15))
            // Finds out that a replica has died before a write is entrusted to it.
            .setValidateAfterInactivity(TimeValue.ofMilliseconds(100))
            .build();

    @Bean
    HttpComponentsClientHttpRequestFactory forwardingRequests(@Value("${server.tomcat.threads.max}") int threads) {
        return new HttpComponentsClientHttpRequestFactory(HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDefaultConnectionConfig(EACH)
                        .setMaxConnTotal(threads)
                        .setMaxConnPerRoute(threads)
                        .build())
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setAuthenticationEnabled(false)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .addExecInterceptorFirst("unreached", Connections::markUnreached)
                .disableAuthCaching()
                .disableAutomaticRetries()
                .disableConnectionState()
                .disableContentCompression()
                .disableCookieManagement()
                .disableRedirectHandling()
                .build());
    }

    /** A {@link ConnectException} tells the caller that nothing was sent, so that another replica may be asked. */
    private static ClassicHttpResponse markUnreached(ClassicHttpRequest request, ExecChain.Scope scope, ExecChain chain)
            throws IOException, HttpException {
        try {
            return chain.proceed(request, scope);
        } catch (ConnectTimeoutException | NoRouteToHostException | UnknownHostException cause) {
            var unreached = new ConnectException(cause.getMessage());
            unreached.initCause(cause);
            throw unreached;
        }
    }
}
