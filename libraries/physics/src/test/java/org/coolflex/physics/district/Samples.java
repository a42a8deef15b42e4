package org.coolflex.physics.district;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Generated blocks and weather. */
final class Samples {
    private Samples() {}

    static Building box(double widthM, double depthM, double heightM, Map<String, Double> parameters) {
        double footprintM2 = widthM * depthM;
        double floorAreaM2 = footprintM2 * Math.max(1, Math.round(heightM / 3));
        return new Building(
                "box", footprintM2, 2 * (widthM + depthM) * heightM, heightM, floorAreaM2, parameters, false);
    }

    static Block block(double planDensity, List<Building> buildings) {
        double footprintM2 =
                buildings.stream().mapToDouble(Building::footprintM2).sum();
        return new Block("block", "block", footprintM2 / planDensity, Map.of(), buildings);
    }

    /** Unlike buildings up to the given height, with two slivers of 1 m², a unit that is too small and one with none. */
    static Block mixedBlock(double planDensity, double tallestM) {
        Random random = new Random(7);
        List<Building> buildings = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            buildings.add(
                    box(random.nextDouble(8, 40), random.nextDouble(8, 40), random.nextDouble(3, tallestM), Map.of()));
        }
        buildings.add(box(1, 1, 3, Map.of()));
        buildings.add(box(0.1, 10, 20, Map.of()));
        buildings.add(box(20, 20, 9, Map.of("ratedKw", 4.0)));
        buildings.add(box(10, 10, 6, Map.of("ratedKw", 0.0)));
        return block(planDensity, buildings);
    }

    /** Two days from 20 to 36 °C, whose sun and gusts jump from hour to hour. */
    static StepWeather summer(int stepMinutes, double meanWindMPerS) {
        int steps = 24 * 60 / stepMinutes;
        List<Conditions> day = IntStream.range(0, steps)
                .mapToObj(step -> {
                    double hour = (step + 0.5) * stepMinutes / 60;
                    double sun = Math.max(0, Math.sin(Math.PI * ((int) hour - 5.5) / 13));
                    return new Conditions(
                            28 + 8 * Math.cos(Math.PI * (hour - 15) / 12),
                            1000 * sun * ((int) hour == 13 ? 0.2 : 1),
                            meanWindMPerS * (1 + 0.5 * Math.sin(3.0 * (int) hour)));
                })
                .toList();
        return new StepWeather(stepMinutes, day, day);
    }
}
