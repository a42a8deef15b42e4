package org.coolflex.platform.openadr;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.coolflex.platform.problem.Problems;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Keeps a token with fewer scopes out of {@code /api}, which knows only roles and would give it the rest back. */
@Component
class NarrowTokens implements WebMvcConfigurer, HandlerInterceptor {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/api/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (Scope.claimed().isPresent()) {
            throw Problems.forbidden("This token is limited to some OpenADR scopes; get one from POST /oauth2/token");
        }
        return true;
    }
}
