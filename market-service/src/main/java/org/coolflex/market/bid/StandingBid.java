package org.coolflex.market.bid;

import java.time.Instant;

/** A bid that takes part in a clearing. */
public record StandingBid(String organisation, Instant submittedAt, BidRequest request) {}
