package org.coolflex.benchmarks.limits;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coolflex.testing.Api;
import org.coolflex.testing.Reply;
import tools.jackson.databind.JsonNode;

/** Sends a trial's requests, and prints whether each went as it should. */
final class Verdicts {
    private static final double SLOWEST_REFUSAL_SECONDS = 10;
    private static final int MOST_TRIES = 10;

    private boolean allPassed = true;

    boolean allPassed() {
        return allPassed;
    }

    void note(boolean passed, String line) {
        allPassed &= passed;
        System.out.println((passed ? "ok      " : "FAILED  ") + line);
    }

    void refused(String what, int status, Supplier<Reply> request) {
        long start = System.nanoTime();
        Reply reply = request.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        note(
                reply.status() == status && seconds < SLOWEST_REFUSAL_SECONDS,
                String.format(
                        Locale.ROOT,
                        "%-46s %5.1f s  %d %.130s",
                        what,
                        seconds,
                        reply.status(),
                        Api.JSON.readTree(reply.text()).path("detail").asString("")));
    }

    /** Sends the request from several threads at once. All must succeed, and one of their answers' ids is returned. */
    String served(String what, int count, Supplier<Reply> request) {
        long start = System.nanoTime();
        var putOff = new AtomicInteger();
        List<CompletableFuture<JsonNode>> running = IntStream.range(0, count)
                .mapToObj(i ->
                        CompletableFuture.supplyAsync(() -> answer(request, putOff), work -> new Thread(work).start()))
                .toList();
        List<JsonNode> answers = running.stream().map(CompletableFuture::join).toList();
        List<String> faults = answers.stream()
                .filter(answer -> answer.has("detail")
                        || !answer.path("status").asString("").matches("|succeeded|standing|replaced|cleared"))
                .map(answer ->
                        answer.path("status") + " " + answer.findPath("detail").asString(""))
                .toList();
        note(
                faults.isEmpty(),
                String.format(
                        Locale.ROOT,
                        "%d x %-42s %5.1f s  %d put off %s",
                        count,
                        what,
                        (System.nanoTime() - start) / 1e9,
                        putOff.get(),
                        faults.isEmpty() ? "" : faults));
        return answers.get(0).path("id").asString("");
    }

    /** Tries again when it is told to, as a good client does. */
    private static JsonNode answer(Supplier<Reply> request, AtomicInteger putOff) {
        Reply reply = request.get();
        for (int tries = 1; tries < MOST_TRIES && !reply.header("Retry-After").isEmpty(); tries++) {
            putOff.incrementAndGet();
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(Long.parseLong(reply.header("Retry-After"))));
            reply = request.get();
        }
        return Api.JSON.readTree(reply.text());
    }
}
