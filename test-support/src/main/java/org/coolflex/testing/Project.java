package org.coolflex.testing;

import java.nio.file.Path;

/** The checkout that is under test. */
public final class Project {
    private Project() {}

    /** The folder of the root POM, which Maven and the benchmark runner pass as {@code coolflex.home}. */
    public static Path home() {
        return Path.of(System.getProperty("coolflex.home", ".."))
                .toAbsolutePath()
                .normalize();
    }
}
