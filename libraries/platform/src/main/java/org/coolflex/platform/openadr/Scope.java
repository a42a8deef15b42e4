package org.coolflex.platform.openadr;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.jwt.Jwt;

/** OpenADR's scopes. A token has those of its client's role, unless it was asked for with fewer. */
public enum Scope {
    READ_ALL,
    READ_TARGETS,
    READ_VEN_OBJECTS,
    WRITE_PROGRAMS,
    WRITE_EVENTS,
    WRITE_REPORTS,
    WRITE_VENS;

    /** The claim of a token that was asked for with fewer scopes. */
    public static final String CLAIM = "scope";

    /** An operator is OpenADR's business logic, and an aggregator a VEN. */
    public static Set<Scope> of(Role role) {
        return switch (role) {
            case OPERATOR -> EnumSet.complementOf(EnumSet.of(WRITE_REPORTS));
            case AGGREGATOR -> EnumSet.of(READ_TARGETS, READ_VEN_OBJECTS, WRITE_REPORTS, WRITE_VENS);
            case VIEWER -> EnumSet.of(READ_TARGETS, READ_VEN_OBJECTS);
        };
    }

    /** Those of a role's scopes that the space-separated names ask for. {@code read_all} asks for every way to read. */
    public static Set<Scope> of(Role role, String names) {
        List<String> asked = List.of(names.split(" +", -1));
        Set<Scope> granted = EnumSet.copyOf(of(role));
        granted.removeIf(scope -> !asked.contains(scope.toString())
                && !(asked.contains(READ_ALL.toString()) && scope.name().startsWith("READ")));
        return granted;
    }

    public static String names(Set<Scope> scopes) {
        return scopes.stream().map(Scope::toString).collect(Collectors.joining(" "));
    }

    /** Refuses the current request unless its token has this scope. */
    public void require() {
        Role role = Caller.current().role();
        Set<Scope> held = claimed().map(names -> of(role, names)).orElseGet(() -> of(role));
        if (!held.contains(this)) {
            throw Problems.forbidden("This needs the scope %s, and this %s's token has: %s"
                    .formatted(this, Json.name(role), names(held)));
        }
    }

    static Optional<String> claimed() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Jwt token
                ? Optional.ofNullable(token.getClaimAsString(CLAIM))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
