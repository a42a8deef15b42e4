package org.coolflex.gateway.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Limits each client's requests. It runs after the token has been checked, so nobody can spend another's allowance. */
@Component
@Order(0)
class RequestRate extends OncePerRequestFilter {
    private final Allowances allowances;

    RequestRate(@Value("${coolflex.requests-per-second:5000}") int perSecond) {
        allowances = new Allowances(
                perSecond, Duration.ofSeconds(1), "A client may send " + perSecond + " requests a second");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Authentication caller = SecurityContextHolder.getContext().getAuthentication();
        if (caller == null || !(caller.getPrincipal() instanceof Jwt) || allowances.admit(caller.getName(), response)) {
            chain.doFilter(request, response);
        }
    }
}
