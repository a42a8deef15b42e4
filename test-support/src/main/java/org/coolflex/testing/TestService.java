package org.coolflex.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One service, started in the test's own JVM on a real database and called over HTTP. */
public final class TestService {
    public static final String SERVICE_SECRET = "a-service-secret-that-only-tests-use";

    private static final TestIssuer ISSUER = new TestIssuer();

    private final Consumer<String[]> main;
    private final List<String> settings;
    private final TestDatabase database;
    private final int port = freePort();

    private TestService(Consumer<String[]> main, List<String> settings, TestDatabase database) {
        this.main = main;
        this.settings = settings;
        this.database = database;
        main.accept(arguments(port, database, settings));
    }

    /** The command line of a service under test, with further {@code name=value} settings. */
    public static String[] arguments(int port, TestDatabase database, List<String> settings) {
        Stream<String> usual = Stream.of(
                "coolflex.port=" + port,
                "coolflex.database.url=" + database.url(),
                "coolflex.database.user=" + database.user(),
                "coolflex.database.password=" + database.password(),
                "coolflex.service-secret=" + SERVICE_SECRET,
                "coolflex.urls.gateway=" + ISSUER.url(),
                "logging.level.root=warn");
        return Stream.concat(usual, settings.stream())
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
    }

    /** Runs a service's main method with further {@code name=value} settings. Keep it in a constant: it takes seconds. */
    public static TestService start(Consumer<String[]> main, String... settings) {
        return new TestService(main, List.of(settings), TestDatabase.create());
    }

    public static TestIssuer issuer() {
        return ISSUER;
    }

    public static int freePort() {
        try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts the same service again on the same database. */
    public TestService replica() {
        return new TestService(main, settings, database);
    }

    public TestDatabase database() {
        return database;
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    /** A client of the given organisation, as {@code operator}, {@code aggregator} or {@code viewer}. */
    public Api as(String organisation, String role) {
        return Api.at(url())
                .bearer(ISSUER.token(role + "-of-" + organisation, organisation, role, Duration.ofHours(1)));
    }

    /** An aggregator of a new organisation, which therefore sees nothing that other tests have made. */
    public Api newAggregator() {
        return as("organisation-" + UUID.randomUUID(), "aggregator");
    }
}
