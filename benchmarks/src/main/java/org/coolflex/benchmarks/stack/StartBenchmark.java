package org.coolflex.benchmarks.stack;

import java.util.Locale;
import java.util.Map;
import org.coolflex.testing.LocalStack;

/** Times {@code ./coolflex up} after a finished build: once on an empty folder, and once again after {@code down}. */
public final class StartBenchmark {
    private static final int TARGET_SECONDS = 60;

    private StartBenchmark() {}

    public static void main(String[] arguments) {
        try (var stack = new LocalStack(Map.of())) {
            time("First start", stack);
            stack.down();
            time("Later start", stack);
        }
    }

    private static void time(String what, LocalStack stack) {
        long began = System.nanoTime();
        stack.up();
        System.out.printf(
                Locale.ROOT,
                "%s: ready in %.1f s (target %d s)%n",
                what,
                (System.nanoTime() - began) / 1e9,
                TARGET_SECONDS);
    }
}
