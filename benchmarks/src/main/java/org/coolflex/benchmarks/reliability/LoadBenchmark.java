package org.coolflex.benchmarks.reliability;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.coolflex.testing.Api;
import org.coolflex.testing.LocalStack;

/**
 * Authenticated reads through the gateway, alone and beside solvers, and the idle stack's memory. The argument is the
 * minutes of reading flat out that come before each measurement, while the JVMs compile. Needs Linux.
 */
public final class LoadBenchmark {

    private static final int READS_PER_SECOND = 1000;
    private static final int TARGET_P99_MILLIS = 100;
    private static final int RATE_STEP = 250;
    private static final int READS_BESIDE_SOLVERS = 100;
    private static final int WARM_UP_MINUTES = 3;

    /** Opens the further connections and starts their threads, along the whole path, before anything is timed. */
    private static final int SETTLING_SECONDS = 10;

    private static final int SMALL = 100;
    private static final int LARGE = 5000;
    private static final Duration REST = Duration.ofSeconds(15);

    private LoadBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (LocalStack stack = LocalStack.start()) {
            System.out.println("Idle after the start: " + StackMemory.of(stack));
            Api operator = stack.operator();
            Api reader = operator.newClient("reader", "aggregator");
            List<String> paths = paths(operator, reader);
            var readers = new Readers(reader, paths);
            int minutes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : WARM_UP_MINUTES;
            measure("One auction", new Readers(reader, paths.subList(0, 1)), minutes);
            measure("Five routes over four services", readers, minutes);
            besideSolvers(operator.newClient("solver", "aggregator"), readers);
            Client.pause(REST);
            System.out.println("Idle after all that: " + StackMemory.of(stack));
        }
    }

    /** Holds the target's rate, and then lower ones until the latency is met. */
    private static void measure(String what, Readers readers, int warmUpMinutes) throws InterruptedException {
        System.out.println(what);
        for (int minute = 1; minute <= warmUpMinutes; minute++) {
            System.out.printf("  Flat out, minute %d: %d reads a second%n", minute, readers.flatOut(60));
        }
        double p99 = Double.POSITIVE_INFINITY;
        for (int rate = READS_PER_SECOND; rate > 0 && p99 >= TARGET_P99_MILLIS; rate -= RATE_STEP) {
            readers.hold(rate, SETTLING_SECONDS);
            Readers.Outcome outcome = readers.hold(rate, 30);
            System.out.printf("  %d a second: %s (target: p99 under %d ms)%n", rate, outcome, TARGET_P99_MILLIS);
            p99 = outcome.percentile(99);
        }
    }

    /** Resources, a list and a finished job, over all four services. */
    private static List<String> paths(Api operator, Api reader) {
        var inputs = new Inputs(reader, new Client(reader), SMALL);
        String evaluation = Client.id(
                reader.run("/evaluations", Objects.requireNonNull(inputs.jobs().get("/evaluations"))));
        reader.run("/allocations", Objects.requireNonNull(inputs.jobs().get("/allocations")));
        String auction = operator.create("/auctions", "{\"name\": \"Load\", \"demandKw\": 100, " + Inputs.WINDOW + "}");
        return List.of(
                "/auctions/" + auction,
                "/districts/" + inputs.id("/districts"),
                "/fleets/" + inputs.id("/fleets"),
                "/evaluations/" + evaluation,
                "/allocations");
    }

    /** Every service always has a job running. */
    private static void besideSolvers(Api solver, Readers readers) throws InterruptedException {
        var over = new AtomicBoolean();
        var solved = new AtomicInteger();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<Void>> solving = new Inputs(solver, new Client(solver), LARGE)
                .jobs().entrySet().stream()
                        .map(job -> CompletableFuture.runAsync(
                                () -> {
                                    while (!over.get()) {
                                        solver.run(job.getKey(), job.getValue());
                                        solved.incrementAndGet();
                                    }
                                },
                                threads))
                        .toList();
        Readers.Outcome outcome = readers.hold(READS_BESIDE_SOLVERS, 15);
        over.set(true);
        solving.forEach(CompletableFuture::join);
        threads.shutdown();
        System.out.printf(
                "%d a second beside %d jobs, four at a time: %s%n", READS_BESIDE_SOLVERS, solved.get(), outcome);
    }
}
