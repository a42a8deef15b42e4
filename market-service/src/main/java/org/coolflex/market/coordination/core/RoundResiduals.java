package org.coolflex.market.coordination.core;

/**
 * How far one round was from agreement.
 *
 * @param primalKw the norm, over the hours, of what the site wants less what the aggregators offer
 * @param dualPerKwh the penalty times the norm of the change in an aggregator's target, as the root mean square of all
 */
public record RoundResiduals(int round, double primalKw, double dualPerKwh, double penalty) {}
