package org.coolflex.intake;

/**
 * Input that a user must correct. The message reaches them unchanged, so it names the field or row, the value and the
 * fix: {@code row 14, height: "tall" is not a number; give metres}.
 */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
