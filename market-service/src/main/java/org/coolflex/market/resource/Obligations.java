package org.coolflex.market.resource;

import java.util.Optional;
import java.util.UUID;

/** Tells what still counts on a resource. */
public interface Obligations {
    /** An event that has not ended, and in which the resource holds an award or may yet win one. */
    Optional<UUID> eventCountingOn(UUID resourceId);
}
