package org.coolflex.platform.store;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;

/** What a new resource is given before it is stored. */
public record Identity(UUID id, String organisation, Instant createdAt) {
    // Version 7 ids sort by time, which lets an id serve as the cursor of a page.
    private static final NoArgGenerator IDS = Generators.timeBasedEpochGenerator();

    public static Identity next(String organisation, Clock clock) {
        return new Identity(IDS.generate(), organisation, clock.instant());
    }
}
