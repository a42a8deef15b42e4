package org.coolflex.physics.district;

import static org.coolflex.physics.district.Parameter.AIR_CAPACITY;
import static org.coolflex.physics.district.Parameter.CANOPY_HEIGHT;
import static org.coolflex.physics.district.Parameter.DEEP_GROUND;
import static org.coolflex.physics.district.Parameter.EVAPORATION;
import static org.coolflex.physics.district.Parameter.GROUND_ABSORPTANCE;
import static org.coolflex.physics.district.Parameter.GROUND_CAPACITY;
import static org.coolflex.physics.district.Parameter.GROUND_CONDUCTANCE;
import static org.coolflex.physics.district.Parameter.SKY_LOSS;
import static org.coolflex.physics.district.Parameter.STILL_CONVECTION;
import static org.coolflex.physics.district.Parameter.STILL_EXCHANGE;
import static org.coolflex.physics.district.Parameter.STREET_HEAT;
import static org.coolflex.physics.district.Parameter.VEGETATION;
import static org.coolflex.physics.district.Parameter.WIND_CONVECTION;
import static org.coolflex.physics.district.Parameter.WIND_EXCHANGE;

import java.util.Map;

/**
 * The coefficients of a block's ground and canopy balances, in kW, kJ and K. With θg the ground's temperature, h from
 * {@link #convectionKwPerM2K}, x from {@link #exchangeKwPerK} and the symbols of {@link BuildingModel}:
 *
 * <pre>
 * groundKjPerK·θg' = groundSunM2·G − skyLossKw + deepGroundKwPerK·(deepGroundC − θg) + h·openM2·(θc − θg)
 * canopyKjPerK·θc' = x·(θout − θc) + streetHeatKw + h·openM2·(θg − θc)
 *                    + Σ[ventilationKwPerK·(θi − θc) + h·envelopeM2·(θe − θc) + (1 + cop)·P]
 * </pre>
 */
public record SiteModel(
        double openM2,
        double groundKjPerK,
        double groundSunM2,
        double skyLossKw,
        double deepGroundKwPerK,
        double deepGroundC,
        double canopyKjPerK,
        double streetHeatKw,
        double stillConvectionKwPerM2K,
        double windConvectionKjPerM3K,
        double stillExchangeKwPerK,
        double windExchangeKjPerMK) {

    /** Overlapping footprints can add up to more than their site, which would leave the canopy no way to lose heat. */
    private static final double LEAST_OPEN_SHARE = 0.05;

    public static SiteModel of(Block block) {
        Map<String, Double> values = block.parameters();
        double openM2 = openGroundM2(block);
        double openToSkyM2 = openM2 * sunShare(block);
        double airKjPerM3K = AIR_CAPACITY.in(values) / 1000;
        double builtM2 = block.siteAreaM2() - openM2;
        double canopyM3 = block.meanHeightM() * (CANOPY_HEIGHT.in(values) * block.siteAreaM2() - builtM2);
        return new SiteModel(
                openM2,
                GROUND_CAPACITY.in(values) * openM2,
                GROUND_ABSORPTANCE.in(values) * (1 - VEGETATION.in(values) * EVAPORATION.in(values)) * openToSkyM2,
                SKY_LOSS.in(values) / 1000 * openToSkyM2,
                GROUND_CONDUCTANCE.in(values) / 1000 * openM2,
                DEEP_GROUND.in(values),
                airKjPerM3K * canopyM3,
                STREET_HEAT.in(values) / 1000 * block.siteAreaM2(),
                STILL_CONVECTION.in(values) / 1000,
                WIND_CONVECTION.in(values) / 1000,
                airKjPerM3K * openM2 * STILL_EXCHANGE.in(values),
                airKjPerM3K * openM2 * WIND_EXCHANGE.in(values));
    }

    /** Convection between the canopy and the surfaces in it. */
    public double convectionKwPerM2K(Conditions weather) {
        return stillConvectionKwPerM2K + windConvectionKjPerM3K * weather.windMPerS();
    }

    /** Exchange of air between the canopy and the layer above the roofs. */
    public double exchangeKwPerK(Conditions weather) {
        return Math.max(stillExchangeKwPerK, windExchangeKjPerMK * weather.windMPerS());
    }

    /** The sun that falls between the buildings is spread evenly over walls and ground, which conserves it. */
    static double sunShare(Block block) {
        double openM2 = openGroundM2(block);
        return openM2 / (openM2 + block.wallM2());
    }

    private static double openGroundM2(Block block) {
        return Math.max(block.siteAreaM2() - block.footprintM2(), LEAST_OPEN_SHARE * block.siteAreaM2());
    }
}
