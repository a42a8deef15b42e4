package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class StepResponseTest {
    private static final Offset<Double> ROUNDING = within(1e-9);

    @Test
    void foretellsWhereAnyPowersLead() {
        StepWeather weather = Samples.summer(10, 1);
        BlockModel model = BlockModel.of(Samples.mixedBlock(0.5, 40), true);
        ExponentialIntegrator integrator = new ExponentialIntegrator(model, 600);
        BlockState start = integrator.warmUp(weather);
        Random random = new Random(3);
        double[] powerKw = model.buildings().stream()
                .mapToDouble(b -> b.ratedKw() * random.nextDouble())
                .toArray();
        BlockState end = start.copy();
        integrator.step(end, weather.horizon().get(0), powerKw);

        StepResponse response = integrator.response(start, weather.horizon().get(0));

        double wasteHeatKw = response.wasteHeatKw(powerKw);
        for (int i = 0; i < model.size(); i++) {
            assertThat(response.indoorC(i, powerKw[i], wasteHeatKw)).isCloseTo(end.indoorC(i), ROUNDING);
            assertThat(response.powerKw(i, end.indoorC(i), wasteHeatKw)).isCloseTo(powerKw[i], ROUNDING);
            assertThat(response.powerKw(i, end.indoorC(i) - 1, wasteHeatKw))
                    .isCloseTo(powerKw[i] + response.kwPerK(i), ROUNDING);
        }
    }
}
