package org.coolflex.physics.district;

import java.util.Arrays;

/**
 * Implicit Euler in sub-steps, written plainly. It shares no stepping with {@link ExponentialIntegrator}, so it can
 * check a plan that the other made. Its error falls in proportion to the length of a sub-step.
 */
public final class SubStepIntegrator implements Integrator {
    private final BlockModel model;
    private final int subSteps;
    private final double seconds;
    private final double[] envelopePerCanopy;
    private final double[] indoorPerCanopy;

    public SubStepIntegrator(BlockModel model, double stepSeconds, int subSteps) {
        this.model = model;
        this.subSteps = subSteps;
        this.seconds = stepSeconds / subSteps;
        this.envelopePerCanopy = new double[model.size()];
        this.indoorPerCanopy = new double[model.size()];
    }

    @Override
    public BlockModel model() {
        return model;
    }

    @Override
    public void step(BlockState state, Conditions weather, double[] powerKw) {
        for (int subStep = 0; subStep < subSteps; subStep++) {
            subStep(state, weather, powerKw);
        }
    }

    /** Here the thermostats act anew in each sub-step, and the power filled in is their mean. */
    @Override
    public void stepAtSetpoints(BlockState state, Conditions weather, double[] powerKw) {
        double[] nowKw = new double[model.size()];
        Arrays.fill(powerKw, 0);
        for (int subStep = 0; subStep < subSteps; subStep++) {
            for (int i = 0; i < nowKw.length; i++) {
                BuildingModel b = model.buildings().get(i);
                double loadKw = indoorGainKw(b, weather)
                        + b.wallKwPerK() * (state.envelopeC[i] - b.setpointC())
                        + b.ventilationKwPerK() * (state.canopyC - b.setpointC())
                        + b.indoorKjPerK() / seconds * (state.indoorC[i] - b.setpointC());
                nowKw[i] = Math.max(0, Math.min(b.ratedKw(), loadKw / b.cop()));
                powerKw[i] += nowKw[i] / subSteps;
            }
            subStep(state, weather, nowKw);
        }
    }

    /** Writes each new temperature as a constant plus a multiple of the canopy's, and then solves for the canopy. */
    private void subStep(BlockState state, Conditions weather, double[] powerKw) {
        SiteModel site = model.site();
        double sunKwPerM2 = weather.irradianceWPerM2() / 1000;
        double h = site.convectionKwPerM2K(weather);
        double groundConvection = h * site.openM2();
        double groundDiagonal = site.groundKjPerK() / seconds + site.deepGroundKwPerK() + groundConvection;
        double groundPerCanopy = groundConvection / groundDiagonal;
        state.groundC = (site.groundKjPerK() / seconds * state.groundC
                        + site.groundSunM2() * sunKwPerM2
                        - site.skyLossKw()
                        + site.deepGroundKwPerK() * site.deepGroundC())
                / groundDiagonal;
        double canopyDiagonal =
                site.canopyKjPerK() / seconds + site.exchangeKwPerK(weather) + groundConvection * (1 - groundPerCanopy);
        double canopyKw = site.canopyKjPerK() / seconds * state.canopyC
                + site.exchangeKwPerK(weather) * weather.outdoorC()
                + site.streetHeatKw()
                + groundConvection * state.groundC;

        for (int i = 0; i < model.size(); i++) {
            BuildingModel b = model.buildings().get(i);
            double convection = h * b.envelopeM2();
            double wall = b.wallKwPerK();
            double ventilation = b.ventilationKwPerK();
            double envelopeInertia = b.envelopeKjPerK() / seconds;
            double indoorInertia = b.indoorKjPerK() / seconds;
            double envelopeDiagonal = envelopeInertia + convection + wall;
            double indoorDiagonal = indoorInertia + wall + ventilation;
            double envelopeKw = envelopeInertia * state.envelopeC[i] + b.envelopeSunM2() * sunKwPerM2 - b.skyLossKw();
            double indoorKw = indoorInertia * state.indoorC[i] + indoorGainKw(b, weather) - b.cop() * powerKw[i];
            double inverse = 1 / (envelopeDiagonal * indoorDiagonal - wall * wall);
            state.envelopeC[i] = (indoorDiagonal * envelopeKw + wall * indoorKw) * inverse;
            state.indoorC[i] = (wall * envelopeKw + envelopeDiagonal * indoorKw) * inverse;
            envelopePerCanopy[i] = (indoorDiagonal * convection + wall * ventilation) * inverse;
            indoorPerCanopy[i] = (wall * convection + envelopeDiagonal * ventilation) * inverse;
            canopyDiagonal += convection * (1 - envelopePerCanopy[i]) + ventilation * (1 - indoorPerCanopy[i]);
            canopyKw += convection * state.envelopeC[i] + ventilation * state.indoorC[i];
            if (model.wasteHeat()) {
                canopyKw += (1 + b.cop()) * powerKw[i];
            }
        }

        state.canopyC = canopyKw / canopyDiagonal;
        state.groundC += groundPerCanopy * state.canopyC;
        for (int i = 0; i < model.size(); i++) {
            state.envelopeC[i] += envelopePerCanopy[i] * state.canopyC;
            state.indoorC[i] += indoorPerCanopy[i] * state.canopyC;
        }
    }

    private static double indoorGainKw(BuildingModel building, Conditions weather) {
        return building.windowSunM2() * (weather.irradianceWPerM2() / 1000) + building.gainKw();
    }
}
