package org.coolflex.launcher.stack;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.coolflex.launcher.Failure;

/** Where a stack keeps everything. All that is secret in it is readable by its owner alone. */
public record DataFolder(Path root) {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    public static DataFolder at(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            throw new Failure("--data: " + path + " is a file; give a folder");
        }
        return new DataFolder(realPath(path.toAbsolutePath().normalize()));
    }

    public Path credentials() {
        return root.resolve("operator.json");
    }

    Path log(String name) throws IOException {
        return folder("logs").resolve(name + ".log");
    }

    /** A folder inside this one, made if it is missing. */
    Path folder(String name) throws IOException {
        Files.createDirectories(root);
        return Files.createDirectories(root.resolve(name), permissions("rwx------"));
    }

    /** The end of a process's log, to explain why it did not start. */
    String logTail(String name) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log(name)), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .toList();
        return "The end of " + log(name) + ":\n"
                + String.join("\n", lines.subList(Math.max(0, lines.size() - 8), lines.size()));
    }

    /** Writes a private file so that a crash leaves either the old content or the new. */
    static void write(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".draft", null, permissions("rw-------"));
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Processes are recognised by this path, so it must be the same however the folder was named. */
    private static Path realPath(Path path) throws IOException {
        Path parent = path.getParent();
        return Files.exists(path) || parent == null
                ? path.toRealPath()
                : realPath(parent).resolve(path.getFileName());
    }

    private static FileAttribute<?>[] permissions(String mode) {
        return POSIX
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
