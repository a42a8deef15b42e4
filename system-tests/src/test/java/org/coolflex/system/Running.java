package org.coolflex.system;

import org.coolflex.testing.LocalStack;

/** The stack that the system tests share. A test that stops any part of it brings that part back. */
public final class Running {
    public static final LocalStack STACK = LocalStack.start();

    private Running() {}
}
