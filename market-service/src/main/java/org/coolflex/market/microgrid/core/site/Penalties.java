package org.coolflex.market.microgrid.core.site;

import java.util.List;
import org.coolflex.physics.room.Room;

/**
 * The prices of breaking a limit. They are far above anything that the tariff pays, so a limit gives way only where it
 * cannot be kept, and in this order: a regulation award and the battery's range, then comfort, and last the load.
 *
 * @param scale the largest of the tariff's prices
 */
public record Penalties(double scale) {
    private static final double LEAST_SCALE = 0.01;
    private static final int HOURS_FELT = 24;

    public static Penalties of(Tariff tariff, List<RegulationWindow> regulation) {
        double scale = Math.max(LEAST_SCALE, Math.max(tariff.switchCost(), tariff.peakChargePerKw() / 10));
        for (int t = 0; t < tariff.pricePerKwh().length; t++) {
            double price = Math.max(Math.abs(tariff.importPerKwh(t)), Math.abs(tariff.exportPerKwh(t)));
            scale = Math.max(scale, price + tariff.batteryCostPerKwh());
        }
        for (RegulationWindow window : regulation) {
            scale = Math.max(scale, window.revenuePerKw());
        }
        return new Penalties(scale);
    }

    /** For each kWh of an awarded regulation that is not delivered. */
    public double regulationPerKwh() {
        return 100 * scale;
    }

    /** For each kWh that the battery spends an hour outside its range. */
    public double batteryPerKwhHour() {
        return 100 * scale;
    }

    /** For each kelvin-hour outside the band, such that a kWh withheld costs a light room as much as a heavy one. */
    public double discomfortPerKelvinHour(Room room) {
        double kelvinHoursPerKwh = room.resistanceKPerKw()
                * room.eer()
                * room.step(3600 * HOURS_FELT).settledShare();
        return 20_000 * scale / kelvinHoursPerKwh;
    }

    public double unservedPerKwh() {
        return 50_000 * scale;
    }
}
