package org.coolflex.market.microgrid.core.site;

import org.coolflex.physics.room.Room;

/** Rooms that are alike. Each one's unit is off, or draws between {@code minKw} and its rated power. */
public record RoomGroup(String name, int count, Room room, double minKw, Comfort comfort, double initialC) {
    public double maxKw() {
        return room.ratedKw();
    }

    public RoomGroup starting(double indoorC, Comfort band) {
        return new RoomGroup(name, count, room, minKw, band, indoorC);
    }
}
