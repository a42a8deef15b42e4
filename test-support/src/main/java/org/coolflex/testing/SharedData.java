package org.coolflex.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Other people's data, which lies beside the checkout in {@code ../shared/data} and is never committed. */
public final class SharedData {
    private SharedData() {}

    /** Returns the named file, or skips the calling test and says why. */
    public static Path file(String name) {
        Path file = Project.home().resolveSibling("shared").resolve("data").resolve(name);
        if (!Files.isReadable(file)) {
            String reason = "Skipped: the reference file " + file + " is missing";
            System.err.println(reason);
            Assumptions.abort(reason);
        }
        return file;
    }
}
