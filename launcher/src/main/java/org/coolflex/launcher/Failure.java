package org.coolflex.launcher;

/** Something that the user can put right. It is printed without a stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }
}
