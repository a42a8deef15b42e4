package org.coolflex.thermal.district;

import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** A city is held in memory while it is read, so large uploads take turns, two at a time. Small ones go side by side. */
final class UploadTurns {
    private static final int LARGE_MB = 24;

    private final Semaphore megabytes = new Semaphore(3 * LARGE_MB - 1);

    <T> T take(Path file, Supplier<T> work) {
        int share = (int) Math.min(LARGE_MB, file.toFile().length() >> 20);
        megabytes.acquireUninterruptibly(share);
        try {
            return work.get();
        } finally {
            megabytes.release(share);
        }
    }
}
