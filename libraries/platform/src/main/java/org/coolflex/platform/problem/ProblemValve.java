package org.coolflex.platform.problem;

import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Answers with a {@link Problem}, in place of Tomcat's HTML page, when a request fails before any controller. */
public final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        // Only the first valve to mark an error as reported may answer it.
        if (response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        try {
            describe(response.getStatus(), failure).send(response);
        } catch (IOException e) {
            containerLog.debug("The client has gone", e);
        }
    }

    private static Problem describe(int status, @Nullable Throwable failure) {
        if (status == HttpStatus.INTERNAL_SERVER_ERROR.value() && failure != null) {
            return Problem.of(failure);
        }
        return status == HttpStatus.BAD_REQUEST.value()
                ? Problem.MALFORMED
                : Problem.of(status, "The request is not served with this method and these headers");
    }
}
