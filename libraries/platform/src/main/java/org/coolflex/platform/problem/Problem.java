package org.coolflex.platform.problem;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.store.Outage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.ErrorResponse;

/** An RFC 9457 problem: the body of every error answer, and the {@code error} of a failed job. */
public record Problem(
        @Schema(example = "about:blank") String type,
        @Schema(example = "Bad Request") String title,
        @Schema(example = "400") int status,

        @Schema(
                description = "Names the field or row, the value and the fix",
                example = "row 14, height: \"tall\" is not a number; give metres")
        String detail) {
    private static final Logger LOG = LoggerFactory.getLogger(Problem.class);

    static final Problem MALFORMED = of(
            400,
            "The request's address or headers cannot be read. Keep them under 8 KB together; leave // and ; out of"
                    + " the path; and percent-encode spaces, %, |, brackets and non-ASCII text, as UTF-8");

    public static Problem of(int status, String detail) {
        HttpStatus known = HttpStatus.resolve(status);
        return new Problem("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail);
    }

    /** What a user is told of a failure. One that is our fault is logged, and only a reference to it goes out. */
    public static Problem of(Throwable failure) {
        if (failure instanceof InvalidInputException) {
            return of(400, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof InvalidParameterException || failure instanceof RequestRejectedException) {
            return MALFORMED;
        }
        if (failure instanceof ErrorResponse response) {
            return of(
                    response.getStatusCode().value(),
                    String.valueOf(response.getBody().getDetail()));
        }
        if (Outage.caused(failure)) {
            LOG.warn("The database is not answering: {}", failure.toString());
            return of(503, "The database is not answering; try again shortly");
        }
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.error("Fault {}", reference, failure);
        return of(500, "Coolflex failed unexpectedly; the service's log has the cause under fault " + reference);
    }

    /** Makes this the answer, whatever the client asked to receive. */
    public void send(HttpServletResponse response) throws IOException {
        response.resetBuffer();
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(this));
    }
}
