package org.coolflex.market.bid;

import java.util.UUID;

/** Holds a bid in an event's auction to what the event has found. */
public interface BidScreen {
    /** Refuses the bid unless each building is a resource of the organisation that can give what is offered. */
    void check(UUID eventId, String organisation, BidRequest bid);
}
