package org.coolflex.physics.district;

import java.util.List;

/** What stays the same from step to step, laid out flat. An inertia is a heat capacity over the step, in kW/K. */
final class BuildingArrays {
    final double[] envelopeM2;
    final double[] envelopeInertia;
    final double[] envelopeSunM2;
    final double[] skyLossKw;
    final double[] wallKwPerK;
    final double[] ventilationKwPerK;
    final double[] windowSunM2;
    final double[] gainKw;
    final double[] cop;
    final double[] rejectedKwPerKw;

    /** Mean θi = θi(0) + indoorWeight·Δθi − envelopeLag·Δθe, by {@link Relaxation}. */
    final double[] indoorWeight;

    final double[] envelopeLag;

    /** The coefficient of Δθi in the indoor balance. */
    final double[] indoorKwPerK;

    final double totalEnvelopeM2;
    final double totalVentilationKwPerK;

    BuildingArrays(BlockModel model, double stepSeconds) {
        List<BuildingModel> buildings = model.buildings();
        int size = buildings.size();
        envelopeM2 = new double[size];
        envelopeInertia = new double[size];
        envelopeSunM2 = new double[size];
        skyLossKw = new double[size];
        wallKwPerK = new double[size];
        ventilationKwPerK = new double[size];
        windowSunM2 = new double[size];
        gainKw = new double[size];
        cop = new double[size];
        rejectedKwPerKw = new double[size];
        indoorWeight = new double[size];
        envelopeLag = new double[size];
        indoorKwPerK = new double[size];
        for (int i = 0; i < size; i++) {
            BuildingModel building = buildings.get(i);
            envelopeM2[i] = building.envelopeM2();
            envelopeInertia[i] = building.envelopeKjPerK() / stepSeconds;
            envelopeSunM2[i] = building.envelopeSunM2();
            skyLossKw[i] = building.skyLossKw();
            wallKwPerK[i] = building.wallKwPerK();
            ventilationKwPerK[i] = building.ventilationKwPerK();
            windowSunM2[i] = building.windowSunM2();
            gainKw[i] = building.gainKw();
            cop[i] = building.cop();
            rejectedKwPerKw[i] = model.wasteHeat() ? 1 + building.cop() : 0;
            double conductance = wallKwPerK[i] + ventilationKwPerK[i];
            double inertia = building.indoorKjPerK() / stepSeconds;
            indoorWeight[i] = Relaxation.weight(conductance / inertia);
            envelopeLag[i] = (indoorWeight[i] - 0.5) * wallKwPerK[i] / conductance;
            indoorKwPerK[i] = inertia + conductance * indoorWeight[i];
        }
        totalEnvelopeM2 =
                buildings.stream().mapToDouble(BuildingModel::envelopeM2).sum();
        totalVentilationKwPerK =
                buildings.stream().mapToDouble(BuildingModel::ventilationKwPerK).sum();
    }
}
