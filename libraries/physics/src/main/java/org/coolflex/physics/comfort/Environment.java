package org.coolflex.physics.comfort;

/**
 * The six things on which thermal comfort depends.
 *
 * @param airSpeedMPerS relative to the body
 * @param met the metabolic rate; 1 is sitting at rest
 * @param clo the clothing's insulation; 0.5 is light summer wear
 */
public record Environment(
        double airC, double radiantC, double airSpeedMPerS, double humidityPercent, double met, double clo) {
    /** The same with the air and the surfaces both warmer. */
    Environment warmerBy(double kelvin) {
        return new Environment(airC + kelvin, radiantC + kelvin, airSpeedMPerS, humidityPercent, met, clo);
    }

    Environment withAirSpeed(double speedMPerS) {
        return new Environment(airC, radiantC, speedMPerS, humidityPercent, met, clo);
    }

    double metabolismWPerM2() {
        return 58.15 * met;
    }

    double clothingM2KPerW() {
        return 0.155 * clo;
    }

    double vapourPa() {
        return humidityPercent / 100 * saturationPa(airC);
    }

    /** Antoine's equation for water, with the constants of ISO 7730. */
    static double saturationPa(double temperatureC) {
        return 1000 * Math.exp(16.6536 - 4030.183 / (temperatureC + 235));
    }
}
