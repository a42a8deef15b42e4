package org.coolflex.market.clearing;

import java.util.UUID;
import org.coolflex.market.clearing.core.Offer;

/** An offer that won. */
public record Award(UUID id, Offer offer) {}
