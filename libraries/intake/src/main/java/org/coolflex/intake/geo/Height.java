package org.coolflex.intake.geo;

import java.util.Optional;
import java.util.Set;
import org.coolflex.intake.Warnings;
import org.coolflex.intake.table.Unit;

/** How tall a building is, and how many floors it has. */
public record Height(double metres, double floors) {
    /** No building is taller. */
    public static final int TALLEST_M = 1000;

    static final Property HEIGHT =
            Property.named("height", "buildingHeight", "measuredHeight").in(Unit.METRE);
    static final Property FLOORS = Property.named(
            "floors", "floor", "levels", "buildingLevels", "storeys", "stories", "numFloors", "floorCount");

    private static final int MOST_FLOORS = 250;
    private static final double LEAST = 0.1;
    private static final double LOWEST_FLOOR_M = 2;

    /** What surveys write for "unknown"; Microsoft's footprints use -1. */
    private static final Set<Double> NO_DATA = Set.of(0.0, -0.0, -1.0, -999.0, -9999.0);

    /** Returns what the file gives, with the other figure worked out from it, or nothing if it gives neither. */
    static Optional<Height> read(Attributes attributes, double floorHeightM, Warnings warnings) {
        double metres = given(attributes, HEIGHT, TALLEST_M, "metres");
        double floors = given(attributes, FLOORS, MOST_FLOORS, "floors");
        if (Double.isNaN(metres) && Double.isNaN(floors)) {
            return Optional.empty();
        }
        if (Double.isNaN(metres)) {
            warnings.add("Heights were worked out from floors of " + floorHeightM + " m", attributes.place());
            return Optional.of(new Height(floors * floorHeightM, floors));
        }
        Height height = Double.isNaN(floors) ? of(metres, floorHeightM) : new Height(metres, floors);
        if (metres / height.floors < LOWEST_FLOOR_M) {
            warnings.add("Floors lower than 2 m were kept; check height and floors", attributes.place());
        }
        return Optional.of(height);
    }

    static Height of(double metres, double floorHeightM) {
        return new Height(metres, (double) Math.max(1, Math.round(metres / floorHeightM)));
    }

    private static double given(Attributes attributes, Property property, int most, String unit) {
        double value = attributes.number(property).orElse(0);
        if (NO_DATA.contains(value)) {
            return Double.NaN;
        }
        if (value < LEAST || value > most) {
            throw attributes.error(property, "is out of range; give from " + LEAST + " to " + most + " " + unit);
        }
        return value;
    }
}
