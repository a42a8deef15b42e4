package org.coolflex.gateway.client;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.UUID;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Revocations;
import org.coolflex.platform.security.Role;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Makes, lists and revokes clients. */
@Tag(name = "Clients", description = "Credentials, each with an organisation and a role")
@RestController
@RequestMapping("/api/v1/clients")
class ClientController {
    private final ClientRepository clients;
    private final ClientSecrets secrets;
    private final Revocations revocations;
    private final TransactionTemplate transaction;
    private final Clock clock;

    ClientController(
            ClientRepository clients,
            ClientSecrets secrets,
            Revocations revocations,
            TransactionTemplate transaction,
            Clock clock) {
        this.clients = clients;
        this.secrets = secrets;
        this.revocations = revocations;
        this.transaction = transaction;
        this.clock = clock;
    }

    @Operation(summary = "Make a client; for operators")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<ClientView> create(@RequestBody ClientRequest request, Creation creation) {
        creation.caller().require(Role.OPERATOR, "make clients");
        String seed = creation.key().orElseGet(() -> UUID.randomUUID().toString());
        UUID id = creation.once(
                request,
                () -> request,
                (identity, client) -> clients.save(new Client(
                        new Identity(identity.id(), client.organisation(), identity.createdAt()),
                        client.name(),
                        client.role(),
                        secrets.encode(secrets.derive(identity.id(), seed)))));
        return creation.created(id, active(id, creation.caller()).view(secrets.derive(id, seed)));
    }

    @Operation(summary = "List the clients that are not revoked")
    @GetMapping
    Page<ClientView> list(PageQuery query, Caller caller) {
        return clients.page(clients.visibleTo(caller).and((row, select, is) -> is.isNull(row.get("revokedAt"))), query)
                .map(client -> client.view(null));
    }

    @Operation(summary = "Read a client")
    @GetMapping("/{id}")
    ClientView get(@PathVariable UUID id, Caller caller) {
        return active(id, caller).view(null);
    }

    @Operation(summary = "Revoke a client and the tokens that it holds; for operators")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(@PathVariable UUID id, Caller caller) {
        transaction.executeWithoutResult(status -> {
            Client client = active(id, caller);
            caller.require(Role.OPERATOR, "revoke clients");
            if (clients.findLockedByRoleAndRevokedAtIsNullOrderById(Role.OPERATOR).stream()
                    .allMatch(operator -> operator.getId().equals(id))) {
                throw Problems.conflict("Client " + id + " is the last operator; make another before you revoke it");
            }
            client.revoke(clock.instant());
        });
        revocations.refresh();
    }

    private Client active(UUID id, Caller caller) {
        return clients.findActive(id)
                .filter(client -> caller.maySee(client.organisation()))
                .orElseThrow(() -> Problems.notFound("The client", id));
    }
}
