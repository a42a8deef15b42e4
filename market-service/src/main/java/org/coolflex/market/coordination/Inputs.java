package org.coolflex.market.coordination;

import java.util.Map;
import org.coolflex.market.coordination.core.Offer;
import org.coolflex.market.coordination.core.SiteProblem;

/**
 * A request's figures, hour by hour. They are stored, so the rounds go on if a series or a potential is deleted.
 *
 * @param offers the hosted aggregators, by name
 */
record Inputs(SiteProblem site, Map<String, Offer> offers) {}
