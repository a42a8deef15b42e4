package org.coolflex.market.openadr.bridge;

import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.coolflex.market.openadr.message.VenResource;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.resource.Enrolment;
import org.coolflex.market.resource.Enrolments;
import org.coolflex.market.resource.Resource;
import org.coolflex.market.resource.ResourceRepository;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.market.resource.Resources;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Identity;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps an enrolled outside site in step with the OpenADR resource that stands for it. */
@Component
public class EnrolledSites {
    private final Enrolments enrolments;
    private final Resources resources;
    private final ResourceRepository repository;
    private final Clock clock;

    EnrolledSites(Enrolments enrolments, Resources resources, ResourceRepository repository, Clock clock) {
        this.enrolments = enrolments;
        this.resources = resources;
        this.repository = repository;
        this.clock = clock;
    }

    /**
     * Enrols or amends the site, as the resource's attributes say, and returns its id if there is one. A site whose
     * attributes are gone stops bidding, but keeps its meter's history.
     */
    public @Nullable UUID follow(VenResource resource, @Nullable VtnObject replaced, String owner, Caller caller) {
        Optional<Resource> site = siteOf(replaced);
        Optional<ResourceRequest> terms = new SiteAttributes(resource)
                .terms()
                .or(() -> site.map(found -> paused(resource.resourceName(), found.terms())));
        if (terms.isEmpty()) {
            return null;
        }
        Enrolment enrolment = enrolments.check(caller, owner, terms.get());
        if (site.isPresent()) {
            resources.replace(caller, site.get().getId(), enrolment);
            return site.get().getId();
        }
        Identity identity = Identity.next(owner, clock);
        resources.enrol(identity, enrolment);
        return identity.id();
    }

    public void withdraw(VtnObject resource, Caller caller) {
        siteOf(resource).ifPresent(site -> resources.withdraw(caller, site.getId()));
    }

    /** The site may have been withdrawn through {@code /api/v1} meanwhile. */
    private Optional<Resource> siteOf(@Nullable VtnObject resource) {
        return Optional.ofNullable(resource)
                .map(found -> found.content().enrolmentId())
                .flatMap(repository::findLockedById);
    }

    private static ResourceRequest paused(String name, ResourceRequest terms) {
        var meter = new ResourceRequest.Meter(terms.meter().timeZone(), null);
        return new ResourceRequest(name, terms.fleet(), terms.district(), terms.site(), terms.cost(), meter, false);
    }
}
