package org.coolflex.benchmarks.reliability;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coolflex.testing.LocalStack;

/** The memory of a stack's processes and of PostgreSQL's children, as Linux counts it. */
final class StackMemory {

    private StackMemory() {}

    static String of(LocalStack stack) throws IOException {
        List<ProcessHandle> processes = stack.processes().stream()
                .flatMap(process -> ProcessHandle.of(process.path("pid").asLong()).stream())
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .toList();
        return "%d MiB resident, or %d MiB with shared pages counted once (target 2048)"
                .formatted(mebibytes(processes, "Rss:"), mebibytes(processes, "Pss:"));
    }

    private static long mebibytes(List<ProcessHandle> processes, String field) throws IOException {
        long kibibytes = 0;
        for (ProcessHandle process : processes) {
            kibibytes += Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
        return kibibytes / 1024;
    }
}
