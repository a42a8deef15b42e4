package org.coolflex.physics.district;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Works on blocks side by side. Each block stays on one thread, so results do not depend on the number of cores. */
public final class AcrossCores {
    private AcrossCores() {}

    /**
     * Returns the results for 0 to {@code count − 1}, in that order. The first exception, such as a cancellation, stops
     * further work from starting and is rethrown as it is, once no thread is working any more.
     */
    public static <T> List<T> map(int count, IntFunction<T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        AtomicInteger next = new AtomicInteger();
        // Blocks differ in size a hundredfold, so each thread takes the next one rather than a fixed share.
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    results.set(i, work.apply(i));
                }
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int core = 1; core < Math.min(count, Runtime.getRuntime().availableProcessors()); core++) {
            helpers.add(ForkJoinTask.adapt(worker).fork());
        }
        worker.run();
        // Joined last first: this thread then takes back any helper that other jobs have kept from starting.
        for (int i = helpers.size() - 1; i >= 0; i--) {
            helpers.get(i).join();
        }
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
