package org.coolflex.gateway.token;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.SecurityContext;
import org.coolflex.platform.problem.Problem;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.oauth2.jwt.JwtEncoder;
import org.springframework.security.oauth2.jwt.NimbusJwtEncoder;
import org.springframework.security.oauth2.server.authorization.token.JwtEncodingContext;
import org.springframework.security.oauth2.server.authorization.token.OAuth2TokenCustomizer;
import org.springframework.security.web.SecurityFilterChain;

/** Serves {@code /oauth2/token} for client credentials, and the public key at {@code /oauth2/jwks}. */
@Configuration(proxyBeanMethods = false)
class TokenEndpoint {
    private static final Problem NO_CREDENTIALS = Problem.of(
            401,
            "POST a form, not JSON, with grant_type=client_credentials, and give the client's id and secret as Basic"
                    + " credentials or as client_id and client_secret");

    @Bean
    SecurityFilterChain tokenChain(HttpSecurity http) {
        return http.securityMatcher("/oauth2/token", "/oauth2/jwks")
                .oauth2AuthorizationServer(Customizer.withDefaults())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .authorizeHttpRequests(rules -> rules.anyRequest().authenticated())
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                        (request, response, failure) -> NO_CREDENTIALS.send(response)))
                .build();
    }

    @Bean
    JWKSource<SecurityContext> signingKeys(Authority authority) {
        return new ImmutableJWKSet<>(new JWKSet(authority.key()));
    }

    @Bean
    JwtEncoder jwtEncoder(JWKSource<SecurityContext> signingKeys) {
        return new NimbusJwtEncoder(signingKeys);
    }

    @Bean
    OAuth2TokenCustomizer<JwtEncodingContext> callerClaims() {
        return token -> token.getClaims()
                .claims(claims -> claims.putAll(
                        RegisteredClients.callerOf(token.getRegisteredClient()).claims()));
    }
}
