package org.coolflex.market.resource;

import java.util.UUID;
import org.coolflex.intake.text.Texts;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.store.Identity;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Enrols, amends and withdraws resources. Events that are under way keep the terms that they began with. */
@Component
public class Resources {
    private final ResourceRepository repository;
    private final Readings readings;
    private final ObjectProvider<Obligations> obligations;
    private final JdbcClient database;

    Resources(
            ResourceRepository repository,
            Readings readings,
            ObjectProvider<Obligations> obligations,
            JdbcClient database) {
        this.repository = repository;
        this.readings = readings;
        this.obligations = obligations;
        this.database = database;
    }

    @Transactional
    public void enrol(Identity identity, Enrolment enrolment) {
        take(repository.saveAndFlush(new Resource(identity, enrolment.terms())), enrolment);
    }

    @Transactional
    public void replace(Caller caller, UUID id, Enrolment enrolment) {
        Resource resource = lock(caller, id);
        if (!resource.name().equals(enrolment.terms().name())) {
            throw Problems.conflict(
                    "name: %s cannot replace %s, since a resource's record goes by its name; keep it, or enrol another"
                            .formatted(Texts.quote(enrolment.terms().name()), Texts.quote(resource.name())));
        }
        resource.amend(enrolment.terms());
        database.sql("delete from resource_asset where resource_id = ?")
                .param(id)
                .update();
        take(resource, enrolment);
    }

    /** Removes the resource and its readings. What it has been awarded and paid stays on record. */
    @Transactional
    public void withdraw(Caller caller, UUID id) {
        Resource resource = lock(caller, id);
        obligations.forEach(source -> source.eventCountingOn(id).ifPresent(event -> {
            throw Problems.conflict("The event " + event + " counts on this resource; withdraw it once that has ended");
        }));
        repository.delete(resource);
    }

    private Resource lock(Caller caller, UUID id) {
        return repository
                .findLockedById(id)
                .filter(found -> caller.maySee(found.organisation()))
                .orElseThrow(() -> Problems.notFound(ResourceRepository.NOUN, id));
    }

    private void take(Resource resource, Enrolment enrolment) {
        ResourceRequest terms = enrolment.terms();
        String[] assets =
                terms.assets(resource.organisation()).stream().sorted().toArray(String[]::new);
        database.sql("insert into resource_asset select unnest(?::text[]), ? on conflict do nothing")
                .param(assets)
                .param(resource.getId())
                .update();
        database.sql(
                        "select name from resource_asset join resource on id = resource_id where asset = any(?) and id <> ? limit 1")
                .param(assets)
                .param(resource.getId())
                .query(String.class)
                .optional()
                .ifPresent(other -> {
                    throw Problems.conflict(
                            other.equals(terms.name())
                                    ? "name: you have a resource called " + Texts.quote(other)
                                            + "; change that one, or give another name"
                                    : "%s: all or part of it is enrolled already, as %s; change or withdraw that resource"
                                            .formatted(Json.name(terms.kind()), Texts.quote(other)));
                });
        readings.record(resource.getId(), enrolment.readings());
    }
}
