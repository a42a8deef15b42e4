package org.coolflex.gateway.client;

import java.util.UUID;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Registers the operator whose credentials the first start made. Once revoked, it stays revoked. */
@Component
@DependsOnDatabaseInitialization
class FirstOperator implements InitializingBean {
    private static final int SHORTEST_SECRET = 32;

    private final JdbcClient database;
    private final UUID clientId;
    private final String secretHash;

    FirstOperator(
            JdbcClient database,
            ClientSecrets secrets,
            @Value("${coolflex.operator.client-id}") UUID clientId,
            @Value("${coolflex.operator.client-secret}") String secret) {
        if (secret.length() < SHORTEST_SECRET) {
            throw new IllegalArgumentException("coolflex.operator.client-secret needs 32 or more random characters");
        }
        this.database = database;
        this.clientId = clientId;
        this.secretHash = secrets.encode(secret);
    }

    @Override
    public void afterPropertiesSet() {
        database.sql("""
                        insert into client (id, organisation, created_at, name, role, secret_hash)
                        values (?, 'operator', now(), 'First operator', 'OPERATOR', ?) on conflict do nothing""").params(clientId, secretHash).update();
    }
}
