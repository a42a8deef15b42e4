package org.coolflex.market.microgrid.core.pricing;

/** Rooms of one group that answer prices as one. */
public record Member(int group, int count, RoomProblem problem) {}
