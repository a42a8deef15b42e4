package org.coolflex.launcher.stack;

import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Finds and ends the processes that a stack started. */
final class Processes {
    private static final Duration GRACE = Duration.ofSeconds(20);

    private Processes() {}

    /** The live process with this id, unless the id has since gone to a program that is not the stack's. */
    static Optional<ProcessHandle> startedFrom(DataFolder data, long pid) {
        return ProcessHandle.of(pid).filter(process -> {
            ProcessHandle.Info info = process.info();
            // Windows does not tell a process's arguments.
            return File.separatorChar == '\\'
                    ? info.command()
                            .filter(program -> program.matches(".*\\\\(java|postgres)\\.exe"))
                            .isPresent()
                    : info.commandLine()
                            .filter(line -> line.contains(data.root() + File.separator))
                            .isPresent();
        });
    }

    /** Asks all to end, and kills those that take too long. */
    static void stop(DataFolder data, List<ProcessHandle> processes) throws InterruptedException {
        processes.forEach(ProcessHandle::destroy);
        Instant deadline = Instant.now().plus(GRACE);
        for (ProcessHandle process : processes) {
            while (startedFrom(data, process.pid()).isPresent()) {
                if (Instant.now().isAfter(deadline)) {
                    process.destroyForcibly();
                }
                Thread.sleep(50);
            }
        }
    }
}
