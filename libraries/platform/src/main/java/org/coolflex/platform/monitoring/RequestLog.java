package org.coolflex.platform.monitoring;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives each request its id, returns that to the client, and logs one line when the answer has gone. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RequestLog extends OncePerRequestFilter {

    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/actuator/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long began = System.nanoTime();
        try (var unused = RequestId.adopt(request.getHeader(RequestId.HEADER))) {
            RequestId.current().ifPresent(id -> response.setHeader(RequestId.HEADER, id));
            Object outcome = "failed";
            try {
                chain.doFilter(request, response);
                outcome = response.getStatus();
            } finally {
                LOG.info(
                        "{} {} {} in {} ms",
                        request.getMethod(),
                        request.getRequestURI(),
                        outcome,
                        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began));
            }
        }
    }
}
