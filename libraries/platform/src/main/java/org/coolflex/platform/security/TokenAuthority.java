package org.coolflex.platform.security;

import java.util.Set;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** Whoever signs and revokes tokens: the gateway, as it sees itself or as a service sees it. */
public interface TokenAuthority {
    /** A new decoder that trusts the authority's keys. */
    NimbusJwtDecoder decoder();

    /** The revoked clients that may still hold unexpired tokens. */
    Set<String> revokedClients();
}
