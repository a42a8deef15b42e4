package org.coolflex.platform.problem;

import org.coolflex.intake.InvalidInputException;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Refusals other than bad input, which is an {@link InvalidInputException}. Each reaches the client as a problem. */
public final class Problems {
    private Problems() {}

    /** Worded the same whether the resource is missing or another organisation's, so that neither is revealed. */
    public static ResponseStatusException notFound(String what, Object id) {
        return new ResponseStatusException(
                HttpStatus.NOT_FOUND, what + " " + id + " was not found; check the id and whose credentials you use");
    }

    public static ResponseStatusException forbidden(String detail) {
        return new ResponseStatusException(HttpStatus.FORBIDDEN, detail);
    }

    public static ResponseStatusException conflict(String detail) {
        return new ResponseStatusException(HttpStatus.CONFLICT, detail);
    }

    public static ResponseStatusException tooLarge(String detail) {
        return new ResponseStatusException(HttpStatus.CONTENT_TOO_LARGE, detail);
    }

    public static ResponseStatusException unavailable(String service, Throwable cause) {
        return new ResponseStatusException(
                HttpStatus.SERVICE_UNAVAILABLE,
                "The " + service + " service is not answering; try again shortly",
                cause);
    }
}
