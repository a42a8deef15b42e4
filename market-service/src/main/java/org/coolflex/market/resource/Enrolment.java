package org.coolflex.market.resource;

import java.util.List;

/**
 * A request that {@link Enrolments} has found sound.
 *
 * @param terms with the name tidied, a district's blocks spelled out, and no series
 * @param readings those of the series that its meter names
 */
public record Enrolment(ResourceRequest terms, List<Reading> readings) {}
