package org.coolflex.market.event;

import java.util.UUID;

/** Takes back an award's {@link Signal}. It is published in the transaction that cancels the event. */
public record SignalWithdrawn(UUID awardId, UUID eventId) {}
