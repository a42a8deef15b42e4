package org.coolflex.market.openadr;

import java.util.List;
import org.coolflex.market.openadr.bridge.EnrolledSites;
import org.coolflex.market.openadr.bridge.SiteAttributes;
import org.coolflex.market.openadr.message.VenResource;
import org.coolflex.market.openadr.store.Audience;
import org.coolflex.market.openadr.store.Draft;
import org.coolflex.market.openadr.store.ObjectType;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.openadr.store.VtnObjects;
import org.coolflex.platform.json.Stored;
import org.coolflex.platform.openadr.OpenAdr;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A VEN's resources. One whose attributes offer capacity is enrolled as an outside site. */
@RestController
@RequestMapping(OpenAdr.ROOT + "/resources")
class VtnResourceController extends VtnController<VenResource> {
    private final EnrolledSites sites;

    VtnResourceController(VtnObjects objects, TransactionTemplate transaction, EnrolledSites sites) {
        super(ObjectType.RESOURCE, objects, transaction);
        this.sites = sites;
    }

    @Override
    Draft accept(String id, VenResource sent, @Nullable VtnObject replaced, Audience audience) {
        Caller caller = audience.caller();
        VtnObject ven = objects.lock(ObjectType.VEN, sent.venID(), audience);
        if (replaced != null && !replaced.owner().equals(ven.owner())) {
            throw Problems.conflict(
                    "venID: " + ven.id() + " is of another organisation; register a new resource there");
        }
        List<String> targets = grant(sent.targets(), replaced, caller);
        VenResource resource = replaced == null || isOwn(replaced, audience)
                ? sent
                : new SiteAttributes(sent).withPriceOf(replaced.message(VenResource.class));
        return Draft.of(resource, ven, targets, sites.follow(resource, replaced, ven.owner(), caller));
    }

    @Override
    void release(VtnObject resource, Audience audience) {
        sites.withdraw(resource, audience.caller());
    }

    @Override
    Stored<Object> show(VtnObject resource, Audience audience) {
        return audience.show(
                isOwn(resource, audience) || resource.content().enrolmentId() == null
                        ? resource
                        : resource.with(new SiteAttributes(resource.message(VenResource.class)).withoutPrice()));
    }

    private static boolean isOwn(VtnObject resource, Audience audience) {
        return resource.owner().equals(audience.caller().organisation());
    }
}
