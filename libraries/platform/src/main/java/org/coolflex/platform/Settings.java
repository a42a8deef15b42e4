package org.coolflex.platform;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * The {@code coolflex.*} settings that the shared code reads.
 *
 * @param service this service's short name, which is also its database schema
 * @param serviceSecret what a service shows the gateway to be given tokens
 * @param urls where each service's replicas listen, by its short name
 * @param maxUpload the largest upload, both as sent and once unpacked
 * @param workMemory how much of the heap large pieces of work share; by default, what an idle service leaves free
 */
@ConfigurationProperties("coolflex")
public record Settings(
        String service,
        String serviceSecret,
        Map<String, List<URI>> urls,
        DataSize maxUpload,
        @Nullable DataSize workMemory) {
    private static final int SHORTEST_SECRET = 32;

    public Settings {
        if (serviceSecret == null || serviceSecret.length() < SHORTEST_SECRET) {
            throw new IllegalArgumentException(
                    "Set COOLFLEX_SERVICE_SECRET to the same 32 or more random characters for every service");
        }
        urls = urls == null ? Map.of() : Map.copyOf(urls);
    }

    /** Where the named service's replicas listen. */
    public List<URI> replicas(String name) {
        return Objects.requireNonNull(urls.get(name), () -> "Set COOLFLEX_URLS_" + name.toUpperCase(Locale.ROOT));
    }
}
