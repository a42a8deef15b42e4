package org.coolflex.market.microgrid.core.site;

import java.util.List;

/**
 * A micro-grid's equipment. A connection without a limit has an infinite one.
 *
 * @param roomsHeld whether the rooms are left to their thermostats, at their upper limit
 */
public record Site(
        double importLimitKw, double exportLimitKw, Battery battery, List<RoomGroup> groups, boolean roomsHeld) {
    public Site with(Battery otherBattery, List<RoomGroup> otherGroups) {
        return new Site(importLimitKw, exportLimitKw, otherBattery, otherGroups, roomsHeld);
    }

    public int rooms() {
        return groups.stream().mapToInt(RoomGroup::count).sum();
    }

    /** The rooms' power with every unit at its rating. */
    public double mostHvacKw() {
        return groups.stream()
                .mapToDouble(group -> group.count() * group.maxKw())
                .sum();
    }
}
