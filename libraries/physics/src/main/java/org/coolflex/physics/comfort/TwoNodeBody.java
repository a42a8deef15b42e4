package org.coolflex.physics.comfort;

/**
 * Gagge's core and skin of a standing adult at sea level, as appendix D of ASHRAE 55 uses them for the cooling effect
 * of moving air. Heat flows are in W per m² of skin.
 */
final class TwoNodeBody {
    /** Slower air counts as still. */
    static final double STILL_M_PER_S = 0.1;

    private static final int EXPOSURE_MINUTES = 60;
    private static final double NEUTRAL_SKIN_C = 33.7;
    private static final double NEUTRAL_CORE_C = 36.8;
    private static final double NEUTRAL_BODY_C = 0.1 * NEUTRAL_SKIN_C + 0.9 * NEUTRAL_CORE_C;
    private static final double NEUTRAL_BLOOD_L_PER_H_M2 = 6.3;
    /** 70 kg at 0.97 Wh/(kg·K) under 1.8258 m² of skin. */
    private static final double CAPACITY_W_MIN_PER_M2_K = 70 * 0.97 * 60 / 1.8258;

    private static final double PA_PER_TORR = 133.322;
    private static final double LEWIS_K_PER_TORR = 2.2;
    private static final double PERMEABILITY = 0.45;

    private final Environment at;
    private final double areaFactor;
    private final double convection;
    private double radiation = 4.7;
    private double skinC = NEUTRAL_SKIN_C;
    private double coreC = NEUTRAL_CORE_C;
    private double skinShare = 0.1;
    private double bloodFlow = NEUTRAL_BLOOD_L_PER_H_M2;
    private double shivering;
    private double dryLoss;
    private double evaporation;
    private double wettedness;

    private TwoNodeBody(Environment at) {
        this.at = at;
        this.areaFactor = 1 + 0.15 * at.clo();
        this.convection = Math.max(3, 8.6 * Math.pow(at.airSpeedMPerS(), 0.53));
        this.evaporation = 0.1 * at.met();
    }

    /** How much cooler a room with still air would have to be to feel the same. */
    static double coolingEffectK(Environment at) {
        double feltC = standardEffectiveC(at);
        Environment still = at.withAirSpeed(STILL_M_PER_S);
        return Bisection.zeroOf(kelvin -> feltC - standardEffectiveC(still.warmerBy(-kelvin)), 0, 40);
    }

    private static double standardEffectiveC(Environment at) {
        var body = new TwoNodeBody(at);
        for (int minute = 0; minute < EXPOSURE_MINUTES; minute++) {
            body.exchangeHeat();
            body.regulate();
        }
        return body.standardEffectiveC();
    }

    private void exchangeHeat() {
        double clothingC =
                Bisection.zeroOf(surfaceC -> surfaceC - skinC + at.clothingM2KPerW() * dryLossAt(surfaceC), -100, 100);
        radiation = radiationAt(clothingC);
        dryLoss = dryLossAt(clothingC);
        double metabolism = at.metabolismWPerM2();
        double breathing = metabolism * (0.0023 * (44 - at.vapourPa() / PA_PER_TORR) + 0.0014 * (34 - at.airC()));
        double toSkin = (coreC - skinC) * (5.28 + 1.163 * bloodFlow);
        coreC += (metabolism + shivering - toSkin - breathing) / ((1 - skinShare) * CAPACITY_W_MIN_PER_M2_K);
        skinC += (toSkin - dryLoss - evaporation) / (skinShare * CAPACITY_W_MIN_PER_M2_K);
    }

    private double dryLossAt(double surfaceC) {
        return areaFactor * (radiationAt(surfaceC) * (surfaceC - at.radiantC()) + convection * (surfaceC - at.airC()));
    }

    /** Linearised, for an emissivity of 0.95 and the 73% of a standing body that faces the room. */
    private double radiationAt(double surfaceC) {
        return 4 * 0.95 * 0.73 * 5.6697e-8 * Math.pow((surfaceC + at.radiantC()) / 2 + 273.15, 3);
    }

    /** Blood flow, shivering and sweat answer to how far the skin and the core are from neutral. */
    private void regulate() {
        double warmBodyK = Math.max(0, skinShare * skinC + (1 - skinShare) * coreC - NEUTRAL_BODY_C);
        double coldSkinK = Math.max(0, NEUTRAL_SKIN_C - skinC);
        double dilated = NEUTRAL_BLOOD_L_PER_H_M2 + 120 * Math.max(0, coreC - NEUTRAL_CORE_C);
        bloodFlow = Math.max(0.5, Math.min(90, dilated / (1 + 0.5 * coldSkinK)));
        skinShare = 0.0417737 + 0.7451833 / (bloodFlow + 0.585417);
        shivering = 19.4 * coldSkinK * Math.max(0, NEUTRAL_CORE_C - coreC);
        evaporate(0.68 * Math.min(500, 170 * warmBodyK * Math.exp(Math.max(0, skinC - NEUTRAL_SKIN_C) / 10.7)));
    }

    private void evaporate(double sweat) {
        double resistance = (1 / (areaFactor * convection) + at.clothingM2KPerW() / PERMEABILITY) / LEWIS_K_PER_TORR;
        double most = (Environment.saturationPa(skinC) - at.vapourPa()) / PA_PER_TORR / resistance;
        double wettest =
                at.clo() > 0 ? 0.59 * Math.pow(at.airSpeedMPerS(), -0.08) : 0.38 * Math.pow(at.airSpeedMPerS(), -0.29);
        double sweatShare = sweat / most;
        wettedness = 0.06 + 0.94 * sweatShare;
        if (most <= 0 || wettedness > wettest) {
            wettedness = wettest;
            sweatShare = wettest / 0.94;
        }
        evaporation = Math.max(0, most) * (0.06 + 0.94 * sweatShare);
    }

    /** The temperature of still air at 50% humidity in which this skin, in standard clothing, loses the same heat. */
    private double standardEffectiveC() {
        double stillConvection = 3;
        double transfer = stillConvection + radiation;
        double clo = 1.52 / (at.met() + 0.6944) - 0.1835;
        double dryConductance = 1 / (0.155 * clo + 1 / ((1 + 0.25 * clo) * transfer));
        // The standard clothing's permeability index is, by definition, the ratio of these two conductances.
        double wetConductance = PERMEABILITY * LEWIS_K_PER_TORR * dryConductance / PA_PER_TORR;
        return Bisection.zeroOf(
                roomC -> dryLoss
                        + evaporation
                        - dryConductance * (skinC - roomC)
                        - wettedness
                                * wetConductance
                                * (Environment.saturationPa(skinC) - 0.5 * Environment.saturationPa(roomC)),
                -100,
                100);
    }
}
