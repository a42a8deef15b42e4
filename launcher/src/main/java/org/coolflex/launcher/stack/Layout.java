package org.coolflex.launcher.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a stack remembers between commands, each by the name of its process.
 *
 * @param ownDatabase whether the stack's data is in the user's own PostgreSQL
 */
record Layout(Map<String, Integer> ports, Map<String, Long> pids, boolean ownDatabase) {
    private static final String FILE = "stack.json";

    static Layout read(DataFolder data) {
        Path file = data.root().resolve(FILE);
        return Files.exists(file) ? JsonMapper.shared().readValue(file, Layout.class) : empty(false);
    }

    static Layout empty(boolean ownDatabase) {
        return new Layout(new LinkedHashMap<>(), new LinkedHashMap<>(), ownDatabase);
    }

    void write(DataFolder data) throws IOException {
        DataFolder.write(data.root().resolve(FILE), JsonMapper.shared().writeValueAsString(this));
    }

    /** The process's port, chosen now if it has none. */
    int port(String name) {
        return ports.computeIfAbsent(name, unplaced -> Ports.choose(ports.values()));
    }

    String url(Service service) {
        return "http://127.0.0.1:" + port(service.module());
    }
}
