package org.coolflex.launcher.stack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.coolflex.launcher.Failure;

/** Chooses the ports of a stack. */
final class Ports {
    // Below the range from which systems hand out ports to outgoing connections, which could take a dead service's.
    private static final int LOWEST = 20_000;
    private static final int HIGHEST = 32_000;
    private static final int LAST = 65_535;

    private Ports() {}

    static int choose(Collection<Integer> taken) {
        return ThreadLocalRandom.current()
                .ints(LOWEST, HIGHEST)
                .limit(1000)
                .filter(port -> !taken.contains(port) && isFree(port))
                .findFirst()
                .orElseThrow(() -> new Failure("No port on 127.0.0.1 can be opened"));
    }

    static int require(int port) {
        if (port < 0 || port > LAST) {
            throw new Failure("--port: " + port + " is not a port; give 1 to " + LAST + ", or 0 for any free one");
        }
        if (!isFree(port)) {
            throw new Failure("Port " + port + " is in use or not open to you; choose another with --port");
        }
        return port;
    }

    private static boolean isFree(int port) {
        try (var socket = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
