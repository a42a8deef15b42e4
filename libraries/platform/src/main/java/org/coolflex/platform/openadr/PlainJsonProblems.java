package org.coolflex.platform.openadr;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Labels problems on OpenADR's routes {@code application/json}: clients generated from it may read no other type. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class PlainJsonProblems extends OncePerRequestFilter {
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !OpenAdr.isAddressed(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(request, new HttpServletResponseWrapper(response) {
            @Override
            public void setContentType(String type) {
                super.setContentType(
                        MediaType.APPLICATION_PROBLEM_JSON_VALUE.equals(type)
                                ? MediaType.APPLICATION_JSON_VALUE
                                : type);
            }
        });
    }
}
