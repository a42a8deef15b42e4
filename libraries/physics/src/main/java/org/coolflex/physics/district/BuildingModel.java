package org.coolflex.physics.district;

import static org.coolflex.physics.district.Parameter.AIR_CAPACITY;
import static org.coolflex.physics.district.Parameter.AIR_CHANGES;
import static org.coolflex.physics.district.Parameter.BAND_MAX;
import static org.coolflex.physics.district.Parameter.BAND_MIN;
import static org.coolflex.physics.district.Parameter.COP;
import static org.coolflex.physics.district.Parameter.ENVELOPE_ABSORPTANCE;
import static org.coolflex.physics.district.Parameter.ENVELOPE_CAPACITY;
import static org.coolflex.physics.district.Parameter.INDOOR_MASS;
import static org.coolflex.physics.district.Parameter.INTERNAL_GAIN;
import static org.coolflex.physics.district.Parameter.RATED_POWER;
import static org.coolflex.physics.district.Parameter.SETPOINT;
import static org.coolflex.physics.district.Parameter.SIZING_AIR;
import static org.coolflex.physics.district.Parameter.SIZING_ENVELOPE;
import static org.coolflex.physics.district.Parameter.SIZING_FACTOR;
import static org.coolflex.physics.district.Parameter.SIZING_SUN;
import static org.coolflex.physics.district.Parameter.SKY_LOSS;
import static org.coolflex.physics.district.Parameter.U_VALUE;
import static org.coolflex.physics.district.Parameter.WINDOW_SHARE;
import static org.coolflex.physics.district.Parameter.WINDOW_TRANSMITTANCE;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The coefficients of one building's two heat balances, in kW, kJ and K. With envelope, indoor and canopy temperatures
 * θe, θi and θc, irradiance G in kW/m², convection h from {@link SiteModel} and electric power P:
 *
 * <pre>
 * envelopeKjPerK·θe' = envelopeSunM2·G − skyLossKw + h·envelopeM2·(θc − θe) + wallKwPerK·(θi − θe)
 * indoorKjPerK·θi'   = windowSunM2·G + gainKw + wallKwPerK·(θe − θi) + ventilationKwPerK·(θc − θi) − cop·P
 * </pre>
 *
 * All but {@code cop} and the three temperatures add up over buildings.
 */
public record BuildingModel(
        double envelopeM2,
        double envelopeKjPerK,
        double envelopeSunM2,
        double skyLossKw,
        double wallKwPerK,
        double ventilationKwPerK,
        double indoorKjPerK,
        double windowSunM2,
        double gainKw,
        double cop,
        double ratedKw,
        double setpointC,
        double minC,
        double maxC) {

    /** The models of a block's buildings, in their order. */
    public static List<BuildingModel> allOf(Block block) {
        double sunShare = SiteModel.sunShare(block);
        return block.buildings().stream()
                .map(building -> of(building, parameter -> parameter.in(block, building), sunShare))
                .toList();
    }

    private static BuildingModel of(Building building, ToDoubleFunction<Parameter> value, double sunShare) {
        double windowM2 = value.applyAsDouble(WINDOW_SHARE) * building.wallM2();
        double opaqueM2 = building.wallM2() - windowM2;
        double envelopeM2 = building.footprintM2() + opaqueM2;
        double openToSkyM2 = building.footprintM2() + opaqueM2 * sunShare;
        double apertureM2 = value.applyAsDouble(WINDOW_TRANSMITTANCE) * windowM2;
        double airKjPerK = value.applyAsDouble(AIR_CAPACITY) / 1000 * building.footprintM2() * building.heightM();
        double wallKwPerK = value.applyAsDouble(U_VALUE) / 1000 * envelopeM2;
        double ventilationKwPerK = airKjPerK * value.applyAsDouble(AIR_CHANGES) / 3600;
        double gainKw = value.applyAsDouble(INTERNAL_GAIN) / 1000 * building.floorAreaM2();
        double cop = value.applyAsDouble(COP);
        double designLoadKw = value.applyAsDouble(SIZING_ENVELOPE) * wallKwPerK
                + value.applyAsDouble(SIZING_AIR) * ventilationKwPerK
                + value.applyAsDouble(SIZING_SUN) / 1000 * apertureM2
                + gainKw;
        double givenKw = value.applyAsDouble(RATED_POWER);
        return new BuildingModel(
                envelopeM2,
                value.applyAsDouble(ENVELOPE_CAPACITY) * envelopeM2,
                value.applyAsDouble(ENVELOPE_ABSORPTANCE) * openToSkyM2,
                value.applyAsDouble(SKY_LOSS) / 1000 * openToSkyM2,
                wallKwPerK,
                ventilationKwPerK,
                value.applyAsDouble(INDOOR_MASS) * airKjPerK,
                apertureM2 * sunShare,
                gainKw,
                cop,
                Double.isNaN(givenKw) ? value.applyAsDouble(SIZING_FACTOR) * designLoadKw / cop : givenKw,
                value.applyAsDouble(SETPOINT),
                value.applyAsDouble(BAND_MIN),
                value.applyAsDouble(BAND_MAX));
    }
}
