package org.coolflex.platform.memory;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.coolflex.platform.Settings;
import org.coolflex.platform.problem.Problems;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Shares this process's heap among large pieces of work, so that they take turns when they do not fit side by side.
 * Each says beforehand about how many bytes it will hold. Less than a mebibyte is not counted and never waits.
 */
@Component
public class Heap {
    /** What a job calls the stage in which it waits. */
    public static final String STAGE = "Reserving memory";

    private static final long MIB = 1 << 20;

    /** What an idle service holds, with room for small requests and for the collector. */
    private static final long SET_ASIDE_BYTES = 128 * MIB;

    private static final Duration REQUEST_PATIENCE = Duration.ofSeconds(30);
    private static final Duration JOB_POLL = Duration.ofMillis(500);
    private static final String OF_REQUEST = Heap.class.getName();

    private final int totalMib;
    private final Semaphore freeMib;

    Heap(Settings settings) {
        long bytes = settings.workMemory() == null
                ? Runtime.getRuntime().maxMemory() - SET_ASIDE_BYTES
                : settings.workMemory().toBytes();
        totalMib = Math.toIntExact(Math.max(1, bytes / MIB));
        freeMib = new Semaphore(totalMib);
    }

    /** Refuses work that would not fit even alone; {@code what} is the subject of "needs about ...". */
    public void requireRoom(long bytes, String what) {
        if (bytes / MIB > totalMib) {
            throw Problems.tooLarge(String.format(
                    Locale.ROOT,
                    "%s needs about %,d MiB of memory, and this service has %,d MiB to work in; ask for less at a"
                            + " time, or have its heap raised with -Xmx in COOLFLEX_JAVA_OPTS",
                    what,
                    bytes / MIB,
                    totalMib));
        }
    }

    /**
     * Holds the bytes until this thread's request has been answered, or refuses it for now. A further call raises the
     * share to the larger of the two. It gives up the first while it waits, so that two requests cannot block each other.
     */
    public void reserve(long bytes) {
        RequestAttributes request = RequestContextHolder.currentRequestAttributes();
        int mib = share(bytes);
        int heldMib =
                request.getAttribute(OF_REQUEST, RequestAttributes.SCOPE_REQUEST) instanceof Integer held ? held : 0;
        if (mib > heldMib) {
            request.removeAttribute(OF_REQUEST, RequestAttributes.SCOPE_REQUEST);
            freeMib.release(heldMib);
            takeOrRefuse(mib);
            request.setAttribute(OF_REQUEST, mib, RequestAttributes.SCOPE_REQUEST);
            request.registerDestructionCallback(
                    OF_REQUEST, () -> freeMib.release(mib), RequestAttributes.SCOPE_REQUEST);
        }
    }

    /** Holds the bytes for one step of a request, or refuses it for now. */
    public <T> T during(long bytes, Supplier<T> step) {
        int mib = share(bytes);
        takeOrRefuse(mib);
        return holding(mib, step);
    }

    /** Holds the bytes for a job, which waits for them until its {@code progress} throws. */
    public <T> T during(long bytes, DoubleConsumer progress, Supplier<T> work) {
        int mib = share(bytes);
        while (!take(mib, JOB_POLL)) {
            progress.accept(0);
        }
        return holding(mib, work);
    }

    /** An estimate beyond the whole gets the whole, and so works alone. */
    private int share(long bytes) {
        return (int) Math.min(totalMib, bytes / MIB);
    }

    private <T> T holding(int mib, Supplier<T> work) {
        try {
            return work.get();
        } finally {
            freeMib.release(mib);
        }
    }

    private void takeOrRefuse(int mib) {
        if (!take(mib, REQUEST_PATIENCE)) {
            throw Problems.later(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "Other large work is using the memory that this request needs",
                    Duration.ofSeconds(5));
        }
    }

    private boolean take(int mib, Duration patience) {
        try {
            return freeMib.tryAcquire(mib, patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The service is stopping");
        }
    }
}
