package org.coolflex.benchmarks.allocation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Measures what another JVM holds, by having it collect its garbage and count the rest. */
record LiveHeap(long pid) {

    double megabytes() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram =
                new ProcessBuilder(jcmd, "-J-XX:TieredStopAtLevel=1", Long.toString(pid), "GC.class_histogram").start();
        String output = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        // The last line is "Total <objects> <bytes>".
        return Long.parseLong(output.substring(output.lastIndexOf(' ') + 1)) / 1e6;
    }
}
