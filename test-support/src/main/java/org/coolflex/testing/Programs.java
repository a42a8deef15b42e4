package org.coolflex.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.opentest4j.TestAbortedException;

/** Programs that some tests need and the product does not. */
public final class Programs {
    private Programs() {}

    /** Returns the first of the names that is on the PATH, or skips the calling test and prints the reason. */
    public static Path require(List<String> names, String reason) {
        return names.stream()
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> skip(reason));
    }

    /** Prints why a test cannot run here, and returns what to throw so that it counts as skipped. */
    public static TestAbortedException skip(String reason) {
        System.err.println("Skipped: " + reason);
        return new TestAbortedException("Skipped: " + reason);
    }
}
