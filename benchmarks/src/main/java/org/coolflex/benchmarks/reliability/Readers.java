package org.coolflex.benchmarks.reliability;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.coolflex.testing.Api;

/**
 * Sends reads on a fixed timetable, whether or not earlier ones have been answered. Each is timed from when it was
 * due, so that a stall counts against every read that it held up.
 */
final class Readers {

    private static final int CONNECTIONS = 100;
    private static final int FEW_CONNECTIONS = 8;

    /** A stack that is this far behind has failed, and is sent no more. */
    private static final Duration GIVE_UP = Duration.ofSeconds(10);

    private final Api api;
    private final List<String> paths;

    /** Latencies in ascending order; a read that failed or was given up counts as endless. */
    record Outcome(double[] millis) {

        double percentile(double percent) {
            return millis[(int) Math.ceil(percent / 100 * millis.length) - 1];
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%d reads, %d failed; median %.1f ms, p99 %.1f ms, slowest %.0f ms",
                    millis.length,
                    Arrays.stream(millis).filter(Double::isInfinite).count(),
                    percentile(50),
                    percentile(99),
                    percentile(100));
        }
    }

    Readers(Api api, List<String> paths) {
        this.api = api;
        this.paths = paths;
        System.setProperty("http.maxConnections", String.valueOf(CONNECTIONS));
    }

    /** Reads back to back on a few connections, and returns how many were answered a second. */
    int flatOut(int seconds) throws InterruptedException {
        var next = new AtomicInteger();
        var answered = new AtomicInteger();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        onThreads(FEW_CONNECTIONS, () -> {
            while (System.nanoTime() < end) {
                if (read(paths.get(next.getAndIncrement() % paths.size()))) {
                    answered.incrementAndGet();
                }
            }
        });
        return answered.get() / seconds;
    }

    Outcome hold(int perSecond, int seconds) throws InterruptedException {
        double[] millis = new double[perSecond * seconds];
        var next = new AtomicInteger();
        long start = System.nanoTime();
        Runnable reader = () -> {
            for (int read = next.getAndIncrement(); read < millis.length; read = next.getAndIncrement()) {
                long due = start + TimeUnit.SECONDS.toNanos(read) / perSecond;
                while (System.nanoTime() < due) {
                    Client.pause(Duration.ofNanos(due - System.nanoTime()));
                }
                boolean answered = System.nanoTime() - due < GIVE_UP.toNanos() && read(paths.get(read % paths.size()));
                millis[read] = answered ? (System.nanoTime() - due) / 1e6 : Double.POSITIVE_INFINITY;
            }
        };
        onThreads(CONNECTIONS, reader);
        Arrays.sort(millis);
        return new Outcome(millis);
    }

    private static void onThreads(int count, Runnable work) throws InterruptedException {
        List<Thread> threads =
                Stream.generate(() -> new Thread(work)).limit(count).toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    /** The JDK's old client, which takes far less of the machine under test than its new one. */
    private boolean read(String path) {
        try {
            var connection = (HttpURLConnection)
                    URI.create(api.url() + "/api/v1" + path).toURL().openConnection();
            connection.setReadTimeout((int) GIVE_UP.toMillis());
            connection.setRequestProperty("Accept", "application/json");
            api.headers().forEach(connection::setRequestProperty);
            try (InputStream body = connection.getInputStream()) {
                return body.transferTo(OutputStream.nullOutputStream()) > 0 && connection.getResponseCode() == 200;
            }
        } catch (IOException e) {
            return false;
        }
    }
}
