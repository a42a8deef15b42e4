package org.coolflex.launcher.stack;

import java.nio.file.Files;
import java.nio.file.Path;

/** The processes of a stack, besides PostgreSQL. */
public enum Service {
    GATEWAY("gateway"),
    THERMAL("thermal-service"),
    ALLOCATION("allocation-service"),
    EVALUATION("evaluation-service"),
    MARKET("market-service");

    private final String module;

    Service(String module) {
        this.module = module;
    }

    /** The checkout or the unpacked release, which the {@code coolflex} script passes on. */
    public static Path home() {
        return Path.of(System.getProperty("coolflex.home", "."));
    }

    String module() {
        return module;
    }

    /** What a replica's log and folder are called. Replicas count from 1. */
    String processName(int replica) {
        return replica == 1 ? module : module + "-" + replica;
    }

    Path builtJar() {
        Path released = home().resolve("jars").resolve(module + ".jar");
        return Files.exists(released)
                ? released
                : home().resolve(module).resolve("target").resolve(module + ".jar");
    }
}
