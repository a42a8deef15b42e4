package org.coolflex.system;

import java.util.Map;
import org.coolflex.testing.LocalStack;

/** The stack that the system tests of one JVM share. A test that stops any part of it brings that part back. */
public final class Running {
    public static final LocalStack STACK = start();

    private Running() {}

    /** The first JVM archives the classes, for every start that comes after it. */
    private static LocalStack start() {
        var stack = new LocalStack(Map.of("COOLFLEX_JAVA_OPTS", LocalStack.QUICK_START));
        return "fork-1".equals(System.getProperty("coolflex.fork")) ? stack.up("--archive-classes") : stack.up();
    }
}
