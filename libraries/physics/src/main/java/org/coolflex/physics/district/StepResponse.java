package org.coolflex.physics.district;

/**
 * How one step of a block ends, as an exact affine function of its buildings' powers. A building feels the others
 * only through the block's waste heat, {@code Σ wasteHeatKwPerKw(i)·P(i)}.
 *
 * <p>Each heat balance is integrated over the step, so every flow is driven by mean temperatures and what one layer
 * loses another gains: energy is conserved to rounding. {@link Relaxation} ties each mean to the change over the step.
 * The stiff canopy follows its exact exponential, under surfaces that drift linearly; indoor air does so under its
 * envelope; envelope and ground see their surroundings at the mean. That leaves two equations for each building, whose
 * elimination leaves one for the canopy's mean temperature.
 */
public final class StepResponse {
    private final SiteModel site;
    private final BuildingArrays buildings;
    private final BuildingCoupling coupling;
    private final double stepSeconds;

    // Each end temperature is its value without power under a canopy that stays as it is, plus what those two add.
    private final double[] freeIndoorC;
    private final double[] freeEnvelopeC;
    private double freeGroundC;
    private double groundPerCanopy;

    private double convectionKwPerM2K;
    private double canopyKwPerK;
    private double canopyWeight;
    private double startCanopyC;
    private double canopyKPerKw;
    private double steadyWasteHeatKw;

    // Heat that reaches the canopy without power if its mean stays at its start, and how that falls as the mean rises.
    private double inflowKw;
    private double lossKwPerK;

    StepResponse(BlockModel model, double stepSeconds) {
        this.site = model.site();
        this.buildings = new BuildingArrays(model, stepSeconds);
        this.coupling = new BuildingCoupling(buildings);
        this.stepSeconds = stepSeconds;
        freeIndoorC = new double[model.size()];
        freeEnvelopeC = new double[model.size()];
    }

    /** A building's indoor temperature at the end of the step. */
    public double indoorC(int building, double powerKw, double wasteHeatKw) {
        return freeIndoorC[building]
                + coupling.indoorPerCanopy[building] * canopyRiseK(wasteHeatKw)
                - powerKw / coupling.kwPerK[building];
    }

    /** The power, not clipped to any limit, that ends the step at the given indoor temperature. */
    public double powerKw(int building, double indoorC, double wasteHeatKw) {
        return (freeIndoorC[building] + coupling.indoorPerCanopy[building] * canopyRiseK(wasteHeatKw) - indoorC)
                * coupling.kwPerK[building];
    }

    /** The further power that ends the step one kelvin cooler, at the same waste heat. */
    public double kwPerK(int building) {
        return coupling.kwPerK[building];
    }

    /** Heat that the canopy gains for each kW: 1 + COP, less the little that a cooler building takes back at once. */
    public double wasteHeatKwPerKw(int building) {
        return coupling.wasteHeatKwPerKw[building];
    }

    /** The block's waste heat at the given powers. */
    public double wasteHeatKw(double[] powerKw) {
        double totalKw = 0;
        for (int i = 0; i < freeIndoorC.length; i++) {
            totalKw += coupling.wasteHeatKwPerKw[i] * powerKw[i];
        }
        return totalKw;
    }

    /** The canopy's mean temperature over the step. */
    public double meanCanopyC(double wasteHeatKw) {
        return startCanopyC + canopyRiseK(wasteHeatKw);
    }

    /** The waste heat that would keep the canopy as it is. */
    double steadyWasteHeatKw() {
        return steadyWasteHeatKw;
    }

    double canopyKPerKw() {
        return canopyKPerKw;
    }

    /** The waste heat that a building adds, to hold its temperature, for each kW of the block's. */
    double feedback(int building) {
        return coupling.wasteHeatKwPerKw[building]
                * coupling.kwPerK[building]
                * coupling.indoorPerCanopy[building]
                * canopyKPerKw;
    }

    private double canopyRiseK(double wasteHeatKw) {
        return (wasteHeatKw - steadyWasteHeatKw) * canopyKPerKw;
    }

    void prepare(BlockState state, Conditions weather) {
        double exchangeKwPerK = site.exchangeKwPerK(weather);
        double inertia = site.canopyKjPerK() / stepSeconds;
        double sunKwPerM2 = weather.irradianceWPerM2() / 1000;
        convectionKwPerM2K = site.convectionKwPerM2K(weather);
        canopyKwPerK = exchangeKwPerK
                + convectionKwPerM2K * (site.openM2() + buildings.totalEnvelopeM2)
                + buildings.totalVentilationKwPerK;
        canopyWeight = Relaxation.weight(canopyKwPerK / inertia);
        startCanopyC = state.canopyC;
        inflowKw = exchangeKwPerK * (weather.outdoorC() - startCanopyC) + site.streetHeatKw();
        lossKwPerK = canopyKwPerK + inertia / canopyWeight;

        // The share of a surface's change that the canopy has yet to follow at the end of the step.
        double canopyLag = (canopyWeight - 0.5) / canopyWeight * inertia / canopyKwPerK;
        eliminateGround(state, sunKwPerM2, canopyLag);
        eliminateBuildings(state, sunKwPerM2, canopyLag);
        canopyKPerKw = 1 / lossKwPerK;
        steadyWasteHeatKw = -inflowKw;
    }

    private void eliminateGround(BlockState state, double sunKwPerM2, double canopyLag) {
        double convection = convectionKwPerM2K * site.openM2();
        double conductance = convection + site.deepGroundKwPerK();
        double inertia = site.groundKjPerK() / stepSeconds;
        double weight = Relaxation.rationalWeight(conductance, inertia);
        double gainKw = site.groundSunM2() * sunKwPerM2
                - site.skyLossKw()
                + site.deepGroundKwPerK() * (site.deepGroundC() - state.groundC)
                + convection * (startCanopyC - state.groundC);
        double changeK = gainKw / (inertia + conductance * weight);
        freeGroundC = state.groundC + changeK;
        groundPerCanopy = convection / (inertia + conductance * weight);
        inflowKw += convection * (state.groundC - startCanopyC + (weight - canopyLag) * changeK);
        lossKwPerK -= convection * (weight - canopyLag) * groundPerCanopy;
    }

    private void eliminateBuildings(BlockState state, double sunKwPerM2, double canopyLag) {
        BuildingArrays b = buildings;
        BuildingCoupling c = coupling;
        double canopyC = startCanopyC;
        double h = convectionKwPerM2K;
        c.solve(h, canopyLag);
        double inflow = 0;
        double returned = 0;
        for (int i = 0; i < freeIndoorC.length; i++) {
            double envelopeC = state.envelopeC[i];
            double indoorC = state.indoorC[i];
            double throughWallKw = b.wallKwPerK[i] * (envelopeC - indoorC);
            double convectedKw = h * b.envelopeM2[i] * (envelopeC - canopyC);
            double ventedKw = b.ventilationKwPerK[i] * (indoorC - canopyC);
            double envelopeKw = b.envelopeSunM2[i] * sunKwPerM2 - b.skyLossKw[i] - convectedKw - throughWallKw;
            double indoorKw = b.windowSunM2[i] * sunKwPerM2 + b.gainKw[i] + throughWallKw - ventedKw;
            double envelopeK = c.envelopeKPerKw[i] * envelopeKw;
            double indoorK = c.indoorKPerKw[i] * (indoorKw + c.indoorKwPerEnvelopeK[i] * envelopeK);
            freeEnvelopeC[i] = envelopeC + envelopeK;
            freeIndoorC[i] = indoorC + indoorK;
            inflow +=
                    convectedKw + ventedKw + c.canopyKwPerEnvelopeK[i] * envelopeK + c.canopyKwPerIndoorK[i] * indoorK;
            returned +=
                    c.canopyKwPerEnvelopeK[i] * c.envelopePerCanopy[i] + c.canopyKwPerIndoorK[i] * c.indoorPerCanopy[i];
        }
        inflowKw += inflow;
        lossKwPerK -= returned;
    }

    /** Moves the state that this response was prepared from to the end of the step. */
    void advance(BlockState state, double[] powerKw, double wasteHeatKw) {
        double riseK = canopyRiseK(wasteHeatKw);
        double h = convectionKwPerM2K;
        double groundC = freeGroundC + groundPerCanopy * riseK;
        double driftKw = h * site.openM2() * (groundC - state.groundC);
        for (int i = 0; i < freeIndoorC.length; i++) {
            double indoorC = freeIndoorC[i] + coupling.indoorPerCanopy[i] * riseK - powerKw[i] / coupling.kwPerK[i];
            double indoorK = indoorC - state.indoorC[i];
            double envelopeC =
                    freeEnvelopeC[i] + coupling.envelopePerCanopy[i] * riseK + coupling.envelopePerIndoor[i] * indoorK;
            driftKw += h * buildings.envelopeM2[i] * (envelopeC - state.envelopeC[i])
                    + buildings.ventilationKwPerK[i] * indoorK;
            state.indoorC[i] = indoorC;
            state.envelopeC[i] = envelopeC;
        }
        state.groundC = groundC;
        state.canopyC = startCanopyC + (riseK + (canopyWeight - 0.5) * driftKw / canopyKwPerK) / canopyWeight;
    }
}
