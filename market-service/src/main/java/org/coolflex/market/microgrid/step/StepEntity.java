package org.coolflex.market.microgrid.step;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.UUID;
import org.coolflex.platform.store.Identity;
import org.coolflex.platform.store.Owned;

@Entity
@Table(name = "microgrid_step")
class StepEntity extends Owned {
    private UUID planId;
    private int quarter;
    private String requestDigest;

    protected StepEntity() {}

    StepEntity(Identity identity, UUID planId, int quarter, String requestDigest) {
        super(identity);
        this.planId = planId;
        this.quarter = quarter;
        this.requestDigest = requestDigest;
    }

    UUID planId() {
        return planId;
    }

    int quarter() {
        return quarter;
    }

    String requestDigest() {
        return requestDigest;
    }
}
