package org.coolflex.platform.client;

import java.net.http.HttpClient;
import java.time.Duration;
import java.util.concurrent.Executors;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;

/** HTTP between our own processes. No call waits without a limit. */
public final class HttpClients {
    private static final HttpClient SHARED = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(2))
            // Without an executor, Spring starts a new thread for the body of every request.
            .executor(Executors.newCachedThreadPool(HttpClients::daemon))
            .build();

    private HttpClients() {}

    public static ClientHttpRequestFactory withTimeout(Duration timeout) {
        var factory = new JdkClientHttpRequestFactory(SHARED);
        factory.setReadTimeout(timeout);
        factory.enableCompression(false);
        return factory;
    }

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "http-client");
        thread.setDaemon(true);
        return thread;
    }
}
