package org.coolflex.physics.room;

/**
 * A room's exact response over one step with constant inputs. Each node's distance from its settled temperature is
 * multiplied by {@code exp(A·t)}, whose four entries these are. Work out both new temperatures from the old ones:
 *
 * <pre>{@code
 * double settledC = room.settledC(powerKw, outdoorC, irradianceWPerM2);
 * double nextAirC = step.airC(airC, wallC, settledC, outdoorC);
 * double nextWallC = step.wallC(airC, wallC, settledC, outdoorC);
 * }</pre>
 *
 * @param wallShare how far a settled wall lies from outdoors (0) towards the air (1)
 */
public record RoomStep(
        double airFromAir, double airFromWall, double wallFromAir, double wallFromWall, double wallShare) {

    static RoomStep of(Room room, double seconds) {
        Wall wall = room.wall();
        if (wall == null) {
            double decay = Math.exp(-seconds / (room.resistanceKPerKw() * room.capacityKjPerK()));
            return new RoomStep(decay, 0, decay, 0, 1);
        }
        double airToWall = 1 / (wall.innerKPerKw() * room.capacityKjPerK());
        double wallToAir = 1 / (wall.innerKPerKw() * wall.capacityKjPerK());
        double airLoss = airToWall + 1 / (wall.windowKPerKw() * room.capacityKjPerK());
        double wallLoss = wallToAir + 1 / (wall.outerKPerKw() * wall.capacityKjPerK());
        // Sylvester's formula. The eigenvalues, mean ± gap, are real and distinct because the nodes are coupled.
        double mean = -(airLoss + wallLoss) / 2;
        double skew = (wallLoss - airLoss) / 2;
        double gap = Math.sqrt(skew * skew + airToWall * wallToAir);
        double slow = Math.exp((mean + gap) * seconds);
        double odd = -slow * Math.expm1(-2 * gap * seconds) / (2 * gap);
        double even = slow - odd * gap;
        return new RoomStep(even + odd * skew, odd * airToWall, odd * wallToAir, even - odd * skew, wall.indoorShare());
    }

    /** The air at the end of the step; {@code settledC} is {@link Room#settledC} for the step's inputs. */
    public double airC(double airC, double wallC, double settledC, double outdoorC) {
        return settledC + airFromAir * (airC - settledC) + airFromWall * (wallC - settledWallC(settledC, outdoorC));
    }

    /** The wall at the end of the step. Without a wall it is the air's temperature. */
    public double wallC(double airC, double wallC, double settledC, double outdoorC) {
        double settledWallC = settledWallC(settledC, outdoorC);
        return settledWallC + wallFromAir * (airC - settledC) + wallFromWall * (wallC - settledWallC);
    }

    /** The share of its way to the settled temperature that the air covers, starting with a settled wall. */
    public double settledShare() {
        return 1 - airFromAir - airFromWall * wallShare;
    }

    private double settledWallC(double settledC, double outdoorC) {
        return outdoorC + wallShare * (settledC - outdoorC);
    }
}
