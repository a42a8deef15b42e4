package org.coolflex.physics.room;

/** A room's wall as a node of its own, between the air and outdoors, with the window as a path beside it. */
public record Wall(double innerKPerKw, double outerKPerKw, double windowKPerKw, double capacityKjPerK) {
    /** The steady resistance of wall and window together: {@code 1/R = 1/(inner + outer) + 1/window}. */
    public double resistanceKPerKw() {
        return 1 / (1 / (innerKPerKw + outerKPerKw) + 1 / windowKPerKw);
    }

    /** How far a settled wall's temperature lies from outdoors (0) towards the air's (1). */
    double indoorShare() {
        return outerKPerKw / (innerKPerKw + outerKPerKw);
    }
}
