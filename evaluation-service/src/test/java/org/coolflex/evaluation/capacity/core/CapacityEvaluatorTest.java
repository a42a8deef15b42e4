package org.coolflex.evaluation.capacity.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coolflex.evaluation.fleet.core.Attribute;
import org.coolflex.evaluation.fleet.core.Fleet;
import org.coolflex.evaluation.fleet.core.GeneratedFleet;
import org.coolflex.physics.Direction;
import org.coolflex.physics.room.ExampleFleet;
import org.coolflex.physics.room.FleetModel;
import org.coolflex.physics.room.Room;
import org.junit.jupiter.api.Test;
import smile.math.MathEx;

class CapacityEvaluatorTest {
    private static final Regulation TEN_MINUTES = Regulation.reduce(10, 37);
    private static final Estimation USUAL = new Estimation(Estimation.Method.MIXTURE_REGRESSION, null, 1);

    @Test
    void bothMethodsIntervalsCoverTheTruthAndAreNarrowerThanThePlainMeans() {
        for (Estimation.Method method : Estimation.Method.values()) {
            int covered = 0;
            for (int seed = 0; seed < 20; seed++) {
                List<FleetModel.Unit> units = ExampleFleet.VARIABLE_SPEED.units(4000, seed);
                double truthKw = truthKw(units);
                Capacity capacity =
                        evaluate(fleet(units, unit -> unit < 400), TEN_MINUTES, new Estimation(method, null, 1));
                Capacity.Point point = capacity.requested();
                double spreadKw = MathEx.sd(units.stream()
                        .mapToDouble(unit -> truthKw(List.of(unit)))
                        .toArray());

                assertThat(point.highKw() - point.capacityKw()).isLessThan(1.96 * 4000 * spreadKw / Math.sqrt(400));
                assertThat(capacity.warnings()).isEmpty();
                covered += point.lowKw() <= truthKw && truthKw <= point.highKw() ? 1 : 0;
            }
            assertThat(covered).as("%s", method).isGreaterThanOrEqualTo(17);
        }
    }

    @Test
    void aSurveyAgreesWithACensusForEveryKindDirectionAndDuration() {
        for (ExampleFleet kind : ExampleFleet.values()) {
            for (Direction direction : Direction.values()) {
                var regulation = new Regulation(direction, 45, 33, 0, kind.outdoorC(), 1.0);
                Capacity census = evaluate(new GeneratedFleet(kind, 5000, 5000, 3).fleet(), regulation, USUAL);
                Capacity survey = evaluate(new GeneratedFleet(kind, 5000, 500, 3).fleet(), regulation, USUAL);

                for (int i = 0; i < census.curve().size(); i++) {
                    assertThat(survey.curve().get(i).capacityKw())
                            .isCloseTo(census.curve().get(i).capacityKw(), withinPercentage(2.5));
                }
            }
        }
    }

    @Test
    void identicalUnitsNeedNoSpreadHoweverManyComponentsAreAskedFor() {
        List<FleetModel.Unit> two = ExampleFleet.VARIABLE_SPEED.units(2, 1);
        for (int kinds = 1; kinds <= 2; kinds++) {
            List<FleetModel.Unit> units = Collections.nCopies(300, two.subList(0, kinds)).stream()
                    .flatMap(List::stream)
                    .toList();
            for (Estimation.Method method : Estimation.Method.values()) {
                Capacity capacity =
                        evaluate(fleet(units, unit -> unit < 60), TEN_MINUTES, new Estimation(method, 5, 1));

                assertThat(Objects.requireNonNull(capacity.mixture()).components())
                        .hasSize(kinds);
                assertThat(capacity.requested().lowKw()).isCloseTo(truthKw(units), withinPercentage(1e-3));
            }
        }
    }

    @Test
    void aUnitThatIsSwitchedOffGivesNothingAndAnOutlierNoMoreThanItDraws() {
        Fleet fleet = fleet(ExampleFleet.VARIABLE_SPEED.units(1000, 1), unit -> unit < 200);
        fleet.set(Attribute.POWER, 998, 0);
        fleet.set(Attribute.POWER, 999, 400);

        double[] unitKw = evaluate(fleet, TEN_MINUTES, USUAL).unitKw();

        assertThat(unitKw[998]).isZero();
        assertThat(unitKw[999]).isBetween(0.0, 400.0);
    }

    @Test
    void aSurveyOfLargeHomesIsCalledUnrepresentative() {
        List<FleetModel.Unit> units = ExampleFleet.VARIABLE_SPEED.units(5000, 1);
        Fleet fleet = fleet(units, unit -> unit % (units.get(unit).powerKw() > 3 ? 5 : 40) == 0);

        assertThat(evaluate(fleet, TEN_MINUTES, USUAL).warnings().get(0)).contains("are unlike the rest", "power");
    }

    @Test
    void evaluationsSideBySideGiveWhatEachGivesAlone() {
        Fleet fleet = new GeneratedFleet(ExampleFleet.VARIABLE_SPEED, 2000, 300, 1).fleet();
        IntFunction<Capacity.Point> bySeed =
                seed -> evaluate(fleet, TEN_MINUTES, new Estimation(USUAL.method(), 6, seed))
                        .requested();
        List<Capacity.Point> alone = IntStream.range(0, 8).mapToObj(bySeed).toList();

        assertThat(IntStream.range(0, 8).parallel().mapToObj(bySeed).toList()).isEqualTo(alone);
        assertThat(alone).doesNotHaveDuplicates();
    }

    private static Capacity evaluate(Fleet fleet, Regulation regulation, Estimation estimation) {
        return CapacityEvaluator.evaluate(fleet, regulation, estimation, share -> {});
    }

    private static Fleet fleet(List<FleetModel.Unit> units, IntPredicate surveyed) {
        Fleet fleet = new Fleet();
        for (int unit = 0; unit < units.size(); unit++) {
            GeneratedFleet.add(fleet, units.get(unit), surveyed.test(unit));
        }
        return fleet;
    }

    /** The heat balance solved for the power that ends 2 K above the setpoint after 600 s at 37 °C. */
    private static double truthKw(List<FleetModel.Unit> units) {
        double sumKw = 0;
        for (FleetModel.Unit unit : units) {
            Room room = unit.room();
            double decay = Math.exp(-600 / (room.resistanceKPerKw() * room.capacityKjPerK()));
            double aimC = (unit.setpointC() + 2 - decay * unit.indoorC()) / (1 - decay);
            double neededKw = (37 - aimC) / (room.resistanceKPerKw() * room.eer());
            sumKw += Math.max(0, unit.powerKw() - Math.max(0, neededKw));
        }
        return sumKw;
    }
}
