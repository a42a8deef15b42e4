package org.coolflex.platform.security;

import java.util.Map;
import java.util.Objects;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.jwt.Jwt;

/** Who is asking. A controller method receives it by declaring it as a parameter. */
public record Caller(String clientId, String organisation, Role role) {
    private static final String ORGANISATION = "organisation";
    private static final String ROLE = "role";

    /** The caller of the request that this thread is serving. */
    public static Caller current() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (authentication != null && authentication.getPrincipal() instanceof Jwt token) {
            return of(token);
        }
        throw new IllegalStateException("This route is not behind a token");
    }

    static Caller of(Jwt token) {
        return new Caller(
                Objects.requireNonNull(token.getSubject()),
                Objects.requireNonNull(token.getClaimAsString(ORGANISATION)),
                Json.MAPPER.convertValue(token.getClaimAsString(ROLE), Role.class));
    }

    /** The claims of a token that stands for this caller. */
    public Map<String, Object> claims() {
        return Map.of("sub", clientId, ORGANISATION, organisation, ROLE, Json.name(role));
    }

    public boolean maySee(String owner) {
        return role == Role.OPERATOR || organisation.equals(owner);
    }

    /** Refuses any other role; {@code action} completes "may ...". */
    public void require(Role needed, String action) {
        if (role != needed) {
            throw Problems.forbidden("Only the role %s may %s; this client's role is %s"
                    .formatted(Json.name(needed), action, Json.name(role)));
        }
    }
}
