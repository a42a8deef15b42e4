package org.coolflex.thermal.district;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;

/** The row of an uploaded district, which never changes. */
@Entity
@Table(name = "district")
class DistrictEntity extends Owned {
    private String summary;

    protected DistrictEntity() {}

    DistrictEntity(Identity identity, DistrictSummary summary) {
        super(identity);
        this.summary = Json.MAPPER.writeValueAsString(summary);
    }

    DistrictSummary summary() {
        return Json.MAPPER.readValue(summary, DistrictSummary.class);
    }
}
