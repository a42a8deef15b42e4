package org.coolflex.allocation.sharing.core;

import java.util.List;

/**
 * An aggregator.
 *
 * @param blocks the places of its blocks, and of their chains, in the district
 * @param share its part of the orders and of the rebound limit; the shares add up to 1
 */
public record Player(String id, List<Integer> blocks, double share) {}
