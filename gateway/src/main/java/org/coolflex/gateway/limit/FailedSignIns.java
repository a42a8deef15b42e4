package org.coolflex.gateway.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Tells an address whose token requests keep failing to back off. Right credentials always pass: behind a proxy all
 * clients share one address, and a stranger could otherwise lock them out.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class FailedSignIns extends OncePerRequestFilter {
    private static final int PER_MINUTE = 120;

    private final Allowances allowances = new Allowances(
            PER_MINUTE,
            Duration.ofMinutes(1),
            "This request for a token failed, as have more than " + PER_MINUTE
                    + " a minute from this address. Check the client's id and secret, or the code");

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !(request.getRequestURI().endsWith("/token")
                || request.getRequestURI().endsWith("/sign-in"));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var held = new ContentCachingResponseWrapper(response);
        chain.doFilter(request, held);
        boolean failed = HttpStatusCode.valueOf(held.getStatus()).is4xxClientError() && !response.isCommitted();
        if (!failed || allowances.admit(request.getRemoteAddr(), response)) {
            held.copyBodyToResponse();
        }
    }
}
