package org.coolflex.market.openadr;

import java.util.Objects;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.openadr.bridge.EnrolledSites;
import org.coolflex.market.openadr.message.Ven;
import org.coolflex.market.openadr.store.Audience;
import org.coolflex.market.openadr.store.Draft;
import org.coolflex.market.openadr.store.ObjectType;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.openadr.store.VtnObjects;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.openadr.OpenAdr;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** VENs, which an aggregator registers for itself or an operator registers for a client. */
@RestController
@RequestMapping(OpenAdr.ROOT + "/vens")
class VtnVenController extends VtnController<Ven> {
    private final ServiceClient services;
    private final EnrolledSites sites;

    private record Client(String organisation) {}

    VtnVenController(VtnObjects objects, TransactionTemplate transaction, ServiceClient services, EnrolledSites sites) {
        super(ObjectType.VEN, objects, transaction);
        this.services = services;
        this.sites = sites;
    }

    @Override
    Draft accept(String id, Ven ven, @Nullable VtnObject replaced, Audience audience) {
        Caller caller = audience.caller();
        String usual = replaced == null
                ? caller.clientId()
                : Objects.requireNonNull(replaced.content().clientId());
        String owner = replaced == null ? caller.organisation() : replaced.owner();
        if (replaced == null && ven.clientID() == null && caller.role() == Role.OPERATOR) {
            throw new InvalidInputException("clientID: an operator must say whose VEN this is; give a client's id");
        }
        String clientId = Objects.requireNonNullElse(ven.clientID(), usual);
        if (!clientId.equals(usual)) {
            caller.require(Role.OPERATOR, "register a VEN for another clientID");
            String organisation = organisationOf(clientId, caller);
            if (replaced != null && !organisation.equals(owner)) {
                throw Problems.conflict(
                        "clientID: " + clientId + " is of another organisation; register a new VEN for it");
            }
            owner = organisation;
        }
        return Draft.of(ven, owner, clientId, grant(ven.targets(), replaced, caller));
    }

    @Override
    void release(VtnObject ven, Audience audience) {
        for (VtnObject resource : objects.children(ven, Integer.MAX_VALUE)) {
            sites.withdraw(resource, audience.caller());
            objects.delete(resource.id());
        }
    }

    private String organisationOf(String clientId, Caller operator) {
        try {
            if (clientId.matches("[\\w-]+")) {
                return services.get("gateway", operator, Client.class, "/clients/{id}", clientId)
                        .organisation();
            }
        } catch (ResponseStatusException e) {
            if (!e.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND)) {
                throw e;
            }
        }
        throw new InvalidInputException(
                "clientID: there is no client " + Texts.quote(clientId) + "; give an id from GET /api/v1/clients");
    }
}
