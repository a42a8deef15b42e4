package org.coolflex.allocation.control.core;

import org.coolflex.physics.room.FleetModel;

/**
 * All that a controller is given before its first step.
 *
 * @param groupOfUnit each unit's K-means group, from 0; only the state queue reads it
 */
public record Mandate(FleetModel fleet, int[] groupOfUnit, Rules rules, Schedule schedule) {}
