package org.coolflex.launcher.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

    String url(String name) {
        return "http://127.0.0.1:" + port(name);
    }

    String url(Service service) {
        return url(service.module());
    }

    /** Chooses a port for each process of a stack with this many replicas. */
    void place(int replicas) {
        for (Service service : Service.values()) {
            IntStream.rangeClosed(1, service == Service.GATEWAY ? 1 : replicas)
                    .forEach(replica -> port(service.processName(replica)));
        }
    }

    /** The names of the service's replicas. */
    List<String> processes(Service service) {
        return IntStream.iterate(1, replica -> replica + 1)
                .mapToObj(service::processName)
                .takeWhile(ports::containsKey)
                .toList();
    }

    int replicas() {
        return processes(Service.THERMAL).size();
    }
}
