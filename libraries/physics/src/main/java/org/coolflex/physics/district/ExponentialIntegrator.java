package org.coolflex.physics.district;

/** The integrator that simulations and plans use: one solve a step, of any length. {@link StepResponse} has the scheme. */
public final class ExponentialIntegrator implements Integrator {
    private final BlockModel model;
    private final double[] setpointC;
    private final StepResponse response;
    private final Thermostats thermostats;

    public ExponentialIntegrator(BlockModel model, double stepSeconds) {
        this.model = model;
        this.setpointC =
                model.buildings().stream().mapToDouble(BuildingModel::setpointC).toArray();
        this.response = new StepResponse(model, stepSeconds);
        this.thermostats = new Thermostats(model);
    }

    @Override
    public BlockModel model() {
        return model;
    }

    /** How the coming step would end at any powers. The answer holds until this integrator is next used. */
    public StepResponse response(BlockState state, Conditions weather) {
        response.prepare(state, weather);
        return response;
    }

    @Override
    public void step(BlockState state, Conditions weather, double[] powerKw) {
        response.prepare(state, weather);
        response.advance(state, powerKw, response.wasteHeatKw(powerKw));
    }

    /**
     * Takes one step that ends with each building at its target, or as near as a power from nought to its rating
     * brings it, and fills in those powers.
     */
    public void stepTo(BlockState state, Conditions weather, double[] targetC, double[] powerKw) {
        response.prepare(state, weather);
        response.advance(state, powerKw, thermostats.settle(response, targetC, powerKw));
    }

    @Override
    public void stepAtSetpoints(BlockState state, Conditions weather, double[] powerKw) {
        stepTo(state, weather, setpointC, powerKw);
    }
}
