package org.coolflex.market.resource;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Page;
import org.coolflex.platform.store.PageQuery;
import org.coolflex.platform.web.Creation;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Resources", description = "What an aggregator enrols for events")
@RestController
@RequestMapping("/api/v1/resources")
class ResourceController {
    private final ResourceRepository repository;
    private final Enrolments enrolments;
    private final Resources resources;
    private final Readings readings;

    ResourceController(ResourceRepository repository, Enrolments enrolments, Resources resources, Readings readings) {
        this.repository = repository;
        this.enrolments = enrolments;
        this.resources = resources;
        this.readings = readings;
    }

    @Operation(summary = "Enrol a fleet, blocks of a district, or an outside site")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<ResourceView> enrol(@RequestBody ResourceRequest request, Creation creation) {
        Caller caller = creation.caller();
        UUID id = creation.once(
                request, () -> enrolments.check(caller, caller.organisation(), request), resources::enrol);
        return creation.created(id, get(id, caller));
    }

    @Operation(summary = "List resources, newest first")
    @GetMapping
    Page<ResourceView> list(PageQuery query, Caller caller) {
        return repository.page(caller, query).map(resource -> view(resource, caller));
    }

    @Operation(summary = "Read a resource's terms")
    @GetMapping("/{id}")
    ResourceView get(@PathVariable UUID id, Caller caller) {
        return view(repository.require(id, caller, ResourceRepository.NOUN), caller);
    }

    @Operation(summary = "Replace a resource's terms, for events that are posted from now on")
    @PutMapping("/{id}")
    ResourceView replace(@PathVariable UUID id, @RequestBody ResourceRequest request, Caller caller) {
        String owner = repository.require(id, caller, ResourceRepository.NOUN).organisation();
        resources.replace(caller, id, enrolments.check(caller, owner, request));
        return get(id, caller);
    }

    @Operation(summary = "Withdraw a resource that no event counts on")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void withdraw(@PathVariable UUID id, Caller caller) {
        resources.withdraw(caller, id);
    }

    private ResourceView view(Resource resource, Caller caller) {
        ResourceRequest terms = resource.terms();
        return new ResourceView(
                resource.getId(),
                resource.organisation(),
                resource.createdAt(),
                terms.name(),
                terms.kind(),
                terms.fleet(),
                terms.district(),
                terms.site(),
                caller.organisation().equals(resource.organisation()) ? terms.cost() : null,
                terms.meter(),
                terms.autoBid(),
                readings.covered(resource.getId(), terms.meter().timeZone()).orElse(null));
    }
}
