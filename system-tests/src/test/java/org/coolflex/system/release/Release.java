package org.coolflex.system.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coolflex.testing.Project;

/** What is kept of one release, in a folder: its API description, a backup of its data, and what it answered. */
record Release(Path folder) {
    private static final Path ALL = Project.home().resolve("system-tests/releases");

    static Release named(String name) {
        return new Release(ALL.resolve(name));
    }

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    Path description() {
        return folder.resolve("openapi.json");
    }

    Path backup() {
        return folder.resolve("backup.zip");
    }

    /** An {@link Exchange} on each line. */
    Path exchanges() {
        return folder.resolve("exchanges.jsonl");
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
