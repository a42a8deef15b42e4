package org.coolflex.platform.problem;

import java.time.Duration;
import org.coolflex.intake.InvalidInputException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;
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

    /** A refusal that will pass: a 429 or 503 whose {@code Retry-After} says when to try again. */
    public static ErrorResponseException later(HttpStatus status, String cause, Duration wait) {
        long seconds = wait.minusNanos(1).toSeconds() + 1;
        var refusal = new ErrorResponseException(status);
        refusal.setDetail(cause + "; try again in " + seconds + " s");
        refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
        return refusal;
    }

    public static ResponseStatusException unavailable(String service, Throwable cause) {
        return new ResponseStatusException(
                HttpStatus.SERVICE_UNAVAILABLE,
                "The " + service + " service is not answering; try again shortly",
                cause);
    }
}
