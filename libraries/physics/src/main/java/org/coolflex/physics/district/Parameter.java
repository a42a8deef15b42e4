package org.coolflex.physics.district;

import static org.coolflex.physics.district.Parameter.Scope.BUILDING;
import static org.coolflex.physics.district.Parameter.Scope.GEOMETRY;
import static org.coolflex.physics.district.Parameter.Scope.SITE;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * Every number of the district model that a user can override. Uploads, requests and the manual all follow this table.
 * Values travel as maps from {@link #apiName()} to number, which hold only what differs from the defaults.
 */
public enum Parameter {
    SETPOINT("setpointC", BUILDING, 24, 5, 40, "Indoor temperature that the thermostat holds"),
    BAND_MIN("minC", BUILDING, 22, 5, 40, "Lower edge of the comfort band"),
    BAND_MAX("maxC", BUILDING, 26, 5, 40, "Upper edge of the comfort band"),
    RATED_POWER(
            "ratedKw",
            BUILDING,
            Double.NaN,
            0,
            1e6,
            "Electric rating of the air conditioning; unless given, it follows from the sizing parameters"),
    COP("cop", BUILDING, 3.6, 0.5, 15, "Heat removed for each unit of electricity"),
    U_VALUE("uValueWPerM2K", BUILDING, 1.5, 0.01, 20, "Conductance between the envelope and the indoor air"),
    WINDOW_SHARE("windowShare", BUILDING, 0.3, 0, 1, "Share of the wall that is glazed"),
    WINDOW_TRANSMITTANCE("windowTransmittance", BUILDING, 0.3, 0, 1, "Share of the sun on a window that gets in"),
    ENVELOPE_ABSORPTANCE("envelopeAbsorptance", BUILDING, 0.8, 0, 1, "Share of the sun that roof and walls absorb"),
    ENVELOPE_CAPACITY(
            "envelopeCapacityKjPerM2K",
            BUILDING,
            288,
            10,
            5000,
            "Heat capacity of roof and walls: density times specific heat times thickness"),
    SKY_LOSS(
            "skyLossWPerM2",
            BUILDING,
            60,
            0,
            200,
            "Long-wave loss of a surface open to the sky; the ground takes the district's value"),
    AIR_CHANGES("airChangesPerHour", BUILDING, 0.5, 0, 20, "Ventilation with street air"),
    INTERNAL_GAIN("internalGainWPerM2", BUILDING, 10, 0, 2000, "Heat of people and appliances, by floor area"),
    INDOOR_MASS("indoorMassFactor", BUILDING, 10, 1, 200, "Indoor heat capacity as a multiple of that of the air"),
    SIZING_FACTOR("sizingFactor", BUILDING, 1.5, 0, 10, "Cooling capacity as a multiple of the design load"),
    SIZING_ENVELOPE("sizingEnvelopeK", BUILDING, 21, 0, 60, "Design excess of envelope over indoor temperature"),
    SIZING_AIR("sizingAirK", BUILDING, 12, 0, 60, "Design excess of street over indoor temperature"),
    SIZING_SUN("sizingIrradianceWPerM2", BUILDING, 300, 0, 1500, "Design irradiance on the windows"),

    AIR_CAPACITY("airCapacityJPerM3K", SITE, 1297.74, 500, 2000, "Density of air times its specific heat"),
    STILL_CONVECTION("stillConvectionWPerM2K", SITE, 5.7, 0.5, 50, "Convection at outdoor surfaces in still air"),
    WIND_CONVECTION("windConvectionJPerM3K", SITE, 3.8, 0, 20, "Convection in W/m2K that each m/s of wind adds"),
    STILL_EXCHANGE(
            "stillExchangeMPerS",
            SITE,
            0.5,
            0.001,
            10,
            "Least speed at which street air is exchanged with the air above the roofs"),
    WIND_EXCHANGE("windExchangeShare", SITE, 0.5, 0, 2, "That exchange speed as a share of the wind speed"),
    STREET_HEAT("streetHeatWPerM2", SITE, 30, 0, 1000, "Heat of traffic and other outdoor sources, by site area"),
    CANOPY_HEIGHT("canopyHeightRatio", SITE, 1.5, 1, 10, "Height of the canopy over the mean building height"),
    GROUND_ABSORPTANCE("groundAbsorptance", SITE, 0.8, 0, 1, "Share of the sun that the ground absorbs"),
    GROUND_CAPACITY("groundCapacityKjPerM2K", SITE, 288, 10, 5000, "Heat capacity of the ground's top layer"),
    GROUND_CONDUCTANCE("groundConductanceWPerM2K", SITE, 2.5, 0, 50, "Conductance from that layer to deep ground"),
    DEEP_GROUND("deepGroundC", SITE, 20, -20, 50, "Temperature of deep ground"),
    VEGETATION("vegetationShare", SITE, 0.2, 0, 1, "Share of the open ground that is planted"),
    EVAPORATION("evaporationShare", SITE, 0.2, 0, 1, "Share of the sun absorbed by plants that evaporates water"),

    FLOOR_HEIGHT("floorHeightM", GEOMETRY, 3, 2, 20, "Height of a floor, where height or floors are missing"),
    SITE_MARGIN("siteMarginM", GEOMETRY, 15, 1, 200, "Distance by which footprints are grown into a block's site"),
    BLOCK_SPAN("blockSpanM", GEOMETRY, 1000, 50, 100_000, "Width above which a cluster of buildings is split");

    /** What a parameter describes, and so where it can be given. */
    public enum Scope {
        /** One building; a value for the district stands in for buildings that have none. */
        BUILDING,
        /** The ground and air of a block. */
        SITE,
        /** How footprints become buildings and blocks, which is settled when a district is uploaded. */
        GEOMETRY
    }

    private final String apiName;
    private final Scope scope;
    private final double defaultValue;
    private final double min;
    private final double max;
    private final String description;

    Parameter(String apiName, Scope scope, double defaultValue, double min, double max, String description) {
        this.apiName = apiName;
        this.scope = scope;
        this.defaultValue = defaultValue;
        this.min = min;
        this.max = max;
        this.description = description;
    }

    public static Optional<Parameter> named(String apiName) {
        return Arrays.stream(values()).filter(p -> p.apiName.equals(apiName)).findFirst();
    }

    /** The given value, else the default. */
    public double in(Map<String, Double> values) {
        return values.getOrDefault(apiName, defaultValue);
    }

    /** A building's own value, else its block's, else the default. */
    public double in(Block block, Building building) {
        Double own = building.parameters().get(apiName);
        return own != null ? own : in(block.parameters());
    }

    public String apiName() {
        return apiName;
    }

    public Scope scope() {
        return scope;
    }

    /** NaN for {@link #RATED_POWER}, whose default is a formula: see {@link BuildingModel#ratedKw()}. */
    public double defaultValue() {
        return defaultValue;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public String description() {
        return description;
    }
}
