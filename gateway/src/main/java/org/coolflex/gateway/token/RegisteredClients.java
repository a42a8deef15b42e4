package org.coolflex.gateway.token;

import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.coolflex.gateway.client.Client;
import org.coolflex.gateway.client.ClientRepository;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClient;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.settings.ClientSettings;
import org.springframework.security.oauth2.server.authorization.settings.TokenSettings;
import org.springframework.stereotype.Component;

/** Shows our clients to Spring's authorization server. */
@Component
class RegisteredClients implements RegisteredClientRepository {
    private static final String CALLER = "coolflex.caller";
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final ClientRepository clients;

    RegisteredClients(ClientRepository clients) {
        this.clients = clients;
    }

    static Caller callerOf(RegisteredClient client) {
        return Objects.requireNonNull(client.getClientSettings().getSetting(CALLER));
    }

    @Override
    public @Nullable RegisteredClient findByClientId(String clientId) {
        return ID.matcher(clientId).matches()
                ? clients.findActive(UUID.fromString(clientId))
                        .map(RegisteredClients::register)
                        .orElse(null)
                : null;
    }

    @Override
    public @Nullable RegisteredClient findById(String id) {
        return findByClientId(id);
    }

    @Override
    public void save(RegisteredClient client) {
        throw new UnsupportedOperationException("Clients are made through /api/v1/clients");
    }

    private static RegisteredClient register(Client client) {
        Caller caller = client.asCaller();
        return RegisteredClient.withId(caller.clientId())
                .clientId(caller.clientId())
                .clientSecret(client.secretHash())
                .clientAuthenticationMethod(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                .clientAuthenticationMethod(ClientAuthenticationMethod.CLIENT_SECRET_POST)
                .authorizationGrantType(AuthorizationGrantType.CLIENT_CREDENTIALS)
                .clientSettings(ClientSettings.builder().setting(CALLER, caller).build())
                .tokenSettings(TokenSettings.builder()
                        .accessTokenTimeToLive(Authority.TOKEN_LIFETIME)
                        .build())
                .build();
    }
}
