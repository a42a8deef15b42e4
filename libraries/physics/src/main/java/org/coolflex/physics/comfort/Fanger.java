package org.coolflex.physics.comfort;

/** Fanger's heat balance of the body, as equations 1 to 4 of ISO 7730 give it, without external work. */
final class Fanger {
    private Fanger() {}

    static double pmv(Environment at) {
        double metabolism = at.metabolismWPerM2();
        double skinC = 35.7 - 0.028 * metabolism;
        double clothingC = Bisection.zeroOf(
                surfaceC -> surfaceC - skinC + at.clothingM2KPerW() * dryLoss(surfaceC, at),
                Math.min(skinC, Math.min(at.airC(), at.radiantC())),
                Math.max(skinC, Math.max(at.airC(), at.radiantC())));
        double diffusion = 3.05e-3 * (5733 - 6.99 * metabolism - at.vapourPa());
        double sweating = 0.42 * Math.max(0, metabolism - 58.15);
        double breathing = metabolism * (1.7e-5 * (5867 - at.vapourPa()) + 0.0014 * (34 - at.airC()));
        double load = metabolism - diffusion - sweating - breathing - dryLoss(clothingC, at);
        return (0.303 * Math.exp(-0.036 * metabolism) + 0.028) * load;
    }

    /** Radiation and convection from the clothing, in W per m² of skin. */
    private static double dryLoss(double surfaceC, Environment at) {
        double insulation = at.clothingM2KPerW();
        double areaFactor = insulation <= 0.078 ? 1 + 1.29 * insulation : 1.05 + 0.645 * insulation;
        double convection =
                Math.max(2.38 * Math.pow(Math.abs(surfaceC - at.airC()), 0.25), 12.1 * Math.sqrt(at.airSpeedMPerS()));
        double radiated = 3.96e-8 * (Math.pow(surfaceC + 273, 4) - Math.pow(at.radiantC() + 273, 4));
        return areaFactor * (radiated + convection * (surfaceC - at.airC()));
    }
}
