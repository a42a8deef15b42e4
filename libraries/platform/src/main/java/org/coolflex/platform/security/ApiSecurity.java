package org.coolflex.platform.security;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.coolflex.platform.openadr.OpenAdr;
import org.coolflex.platform.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.oauth2.server.resource.OAuth2ResourceServerConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.web.server.ResponseStatusException;

/** Every process checks tokens itself, so a service's own port is as closed as the gateway. */
@Configuration(proxyBeanMethods = false)
class ApiSecurity {
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(5);
    private static final int REMEMBERED_TOKENS = 1024;

    @Bean
    JwtDecoder jwtDecoder(TokenAuthority authority, Revocations revocations) {
        // A signature is checked once; expiry and revocation are checked on every request.
        JwtDecoder signatures = authority.decoder();
        var verified = new ConcurrentLruCache<String, Jwt>(REMEMBERED_TOKENS, text -> verify(signatures, text));
        var stillValid = new DelegatingOAuth2TokenValidator<>(
                new JwtTimestampValidator(CLOCK_SKEW),
                new JwtClaimValidator<String>("sub", clientId -> clientId != null && !revocations.contains(clientId)));
        return text -> {
            Jwt token = verified.get(text);
            if (stillValid.validate(token).hasErrors()) {
                throw new BadJwtException("The token has expired or was revoked");
            }
            return token;
        };
    }

    /** Only whole requests are observed, so the filters need no wrapping. */
    @Bean
    SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    SecurityFilterChain apiChain(HttpSecurity http) {
        return http.securityMatchers(routes -> routes.requestMatchers("/api/**").requestMatchers(OpenAdr::needsToken))
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .authorizeHttpRequests(rules -> rules.requestMatchers(HttpMethod.GET)
                        .authenticated()
                        .requestMatchers(HttpMethod.HEAD)
                        .authenticated()
                        .anyRequest()
                        .access((caller, request) ->
                                new AuthorizationDecision(hasRole(caller.get(), Role.OPERATOR, Role.AGGREGATOR))))
                .oauth2ResourceServer(tokens("A viewer may only read; use an aggregator's or operator's credentials"))
                .build();
    }

    /** Metrics name no organisation, so a port that only the stack can reach may serve them to anyone. */
    @Bean
    @ConditionalOnBooleanProperty("coolflex.metrics-need-token")
    SecurityFilterChain metricsChain(HttpSecurity http) {
        return http.securityMatcher("/actuator/prometheus")
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .authorizeHttpRequests(rules -> rules.anyRequest()
                        .access((caller, request) -> new AuthorizationDecision(hasRole(caller.get(), Role.OPERATOR))))
                .oauth2ResourceServer(tokens("Only an operator may read the metrics"))
                .build();
    }

    /** The decoder blames the token for every failure, even for keys that could not be fetched. */
    private static Jwt verify(JwtDecoder signatures, String text) {
        try {
            return signatures.decode(text);
        } catch (BadJwtException e) {
            throw e.getCause() instanceof ResponseStatusException outage ? outage : e;
        }
    }

    private static Customizer<OAuth2ResourceServerConfigurer<HttpSecurity>> tokens(String denial) {
        return server -> server.jwt(Customizer.withDefaults())
                .authenticationEntryPoint((request, response, failure) -> challenge(response, failure))
                .accessDeniedHandler(
                        (request, response, failure) -> Problem.of(403, denial).send(response));
    }

    private static boolean hasRole(@Nullable Authentication caller, Role... roles) {
        return caller != null
                && caller.getPrincipal() instanceof Jwt token
                && List.of(roles).contains(Caller.of(token).role());
    }

    private static void challenge(HttpServletResponse response, AuthenticationException failure) throws IOException {
        boolean rejected = failure instanceof OAuth2AuthenticationException;
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, rejected ? "Bearer error=\"invalid_token\"" : "Bearer");
        String fault = rejected ? "The token is malformed, expired or revoked" : "The request has no token";
        Problem.of(401, fault + "; get one from POST /oauth2/token and send it as \"Authorization: Bearer TOKEN\"")
                .send(response);
    }
}
