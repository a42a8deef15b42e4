package org.coolflex.market.resource;

import jakarta.persistence.Entity;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;

/** An enrolled resource. */
@Entity
public class Resource extends Owned {
    private String name;
    private String terms;

    protected Resource() {}

    Resource(Identity identity, ResourceRequest terms) {
        super(identity);
        this.name = terms.name();
        this.terms = Json.MAPPER.writeValueAsString(terms);
    }

    public String name() {
        return name;
    }

    public ResourceRequest terms() {
        return JsonRequests.readStored(terms, ResourceRequest.class);
    }

    void amend(ResourceRequest changed) {
        terms = Json.MAPPER.writeValueAsString(changed);
    }
}
