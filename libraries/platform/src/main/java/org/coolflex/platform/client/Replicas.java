package org.coolflex.platform.client;

import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.coolflex.platform.Settings;
import org.coolflex.platform.problem.Problems;
import org.springframework.stereotype.Component;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.core.exc.JacksonIOException;

/**
 * Spreads calls over a service's replicas in turn, and passes on to the next when one does not answer. The replicas
 * are the service's listed URLs and, as under Compose, every address that their host names stand for.
 */
@Component
public class Replicas {

    /** So long is a replica that could not be reached tried last, since finding that out may take seconds. */
    private static final Duration AVOID_FOR = Duration.ofSeconds(3);

    private final Settings settings;
    private final Clock clock;
    private final Map<String, AtomicInteger> calls = new ConcurrentHashMap<>();
    private final Map<URI, Instant> avoidedUntil = new ConcurrentHashMap<>();

    /** An exchange with the replica at an address. */
    @FunctionalInterface
    public interface Call<T, E extends Exception> {
        T to(URI replica) throws E;
    }

    Replicas(Settings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    /**
     * Makes the call, or throws a 503 if no replica answers.
     *
     * @param repeatable whether another replica may be asked after one may have received the call
     */
    public <T, E extends Exception> T call(String service, boolean repeatable, Call<T, E> call) throws E {
        Iterator<URI> replicas = inTurn(service).iterator();
        while (true) {
            URI replica = replicas.next();
            try {
                return call.to(replica);
            } catch (ResourceAccessException | JacksonIOException | UncheckedIOException failure) {
                boolean unsent =
                        failure instanceof ResourceAccessException access && access.contains(ConnectException.class);
                if (unsent) {
                    avoidedUntil.put(replica, clock.instant().plus(AVOID_FOR));
                }
                if (!replicas.hasNext() || !(unsent || repeatable)) {
                    throw Problems.unavailable(service, failure);
                }
            }
        }
    }

    private List<URI> inTurn(String service) {
        List<URI> replicas = new ArrayList<>();
        settings.replicas(service).forEach(url -> replicas.addAll(addresses(url)));
        Collections.rotate(
                replicas,
                calls.computeIfAbsent(service, first -> new AtomicInteger()).getAndIncrement());
        Instant now = clock.instant();
        avoidedUntil.values().removeIf(now::isAfter);
        Set<URI> avoided = Set.copyOf(avoidedUntil.keySet());
        replicas.sort(Comparator.comparing(avoided::contains));
        return replicas;
    }

    private static List<URI> addresses(URI url) {
        try {
            InetAddress[] all = InetAddress.getAllByName(url.getHost());
            // A certificate vouches for the name alone.
            return all.length == 1 || url.getScheme().equals("https")
                    ? List.of(url)
                    : Stream.of(all).map(address -> at(address, url)).toList();
        } catch (UnknownHostException e) {
            return List.of(url);
        }
    }

    private static URI at(InetAddress address, URI url) {
        String host = address.getHostAddress();
        return UriComponentsBuilder.fromUri(url)
                .host(host.contains(":") ? "[" + host + "]" : host)
                .build()
                .toUri();
    }
}
