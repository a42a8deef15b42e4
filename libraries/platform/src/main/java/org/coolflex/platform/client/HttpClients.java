package org.coolflex.platform.client;

import java.net.http.HttpClient;
import java.time.Duration;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;

/** HTTP between our own processes. No call waits without a limit. */
public final class HttpClients {
    private static final HttpClient SHARED = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(2))
            .build();

    private HttpClients() {}

    public static ClientHttpRequestFactory withTimeout(Duration timeout) {
        var factory = new JdkClientHttpRequestFactory(SHARED);
        factory.setReadTimeout(timeout);
        factory.enableCompression(false);
        return factory;
    }
}
