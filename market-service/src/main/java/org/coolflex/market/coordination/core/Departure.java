package org.coolflex.market.coordination.core;

/** An aggregator that was left out in some round. It delivers nothing. */
public record Departure(String name, Standing standing, String reason) {
    static Departure of(Party party, int round, Standing standing, String cause) {
        return new Departure(party.name(), standing, "left out in round %d, because %s".formatted(round, cause));
    }
}
