package org.coolflex.allocation.plan.core;

import static org.coolflex.allocation.programme.core.Dynamics.CANOPY;
import static org.coolflex.allocation.programme.core.Dynamics.ENVELOPE;
import static org.coolflex.allocation.programme.core.Dynamics.GROUND;
import static org.coolflex.allocation.programme.core.Dynamics.INDOOR;
import static org.coolflex.allocation.programme.core.Dynamics.STATES;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coolflex.allocation.programme.core.Chain;
import org.coolflex.allocation.programme.core.Dynamics;
import org.coolflex.allocation.programme.core.Limits;
import org.coolflex.physics.district.BlockModel;
import org.coolflex.physics.district.BlockState;
import org.coolflex.physics.district.BuildingModel;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.ExponentialIntegrator;
import org.coolflex.physics.district.Integrator;

/**
 * Turns a group into the one building that stage 1 sees. Its temperature is the members' mean by electric storage, and
 * each member's coefficients count by the electricity they cost, so that it is exact while all move together. A group
 * that is only part of a block gets the same part of the street.
 */
final class EquivalentBuilding {

    private final Baseline baseline;
    private final int[] members;

    /** The members, or for an empty group the whole block, which then lends it a shape and no room to move. */
    private final int[] body;

    private final double streetShare;

    private EquivalentBuilding(Baseline baseline, Group group) {
        this.baseline = baseline;
        members = group.members();
        boolean empty = members.length == 0;
        body = empty ? IntStream.range(0, baseline.model().size()).toArray() : members;
        // By leak, so that what a warmer street costs all groups together is what it costs the block.
        ToDoubleFunction<BuildingModel> leak =
                building -> (building.wallKwPerK() + building.ventilationKwPerK()) / building.cop();
        streetShare = empty ? 1 : sum(body, leak) / sum(baseline.participants(), leak);
    }

    static Chain chain(Baseline baseline, Leeway leeway, Group group) {
        var equivalent = new EquivalentBuilding(baseline, group);
        double floorM2 = Arrays.stream(equivalent.body)
                .mapToDouble(i -> baseline.block().buildings().get(i).floorAreaM2())
                .sum();
        return new Chain(
                equivalent.dynamics(),
                equivalent.limits(leeway),
                floorM2,
                equivalent.streetShare * baseline.block().siteAreaM2());
    }

    private Limits limits(Leeway leeway) {
        int steps = baseline.steps();
        var limits = new Limits(new double[steps], new double[steps], new double[steps], new double[steps]);
        double storageKjPerK = sum(body, Group::storageKjPerK);
        for (int i : members) {
            BuildingModel building = baseline.building(i);
            double weight = Group.storageKjPerK(building) / storageKjPerK;
            for (int t = 0; t < steps; t++) {
                double powerKw = baseline.trajectory().powerKw()[t][i];
                limits.lessKw()[t] += powerKw;
                limits.moreKw()[t] += building.ratedKw() - powerKw;
                limits.coolerK()[t] += weight * leeway.coolerK(t, i);
                limits.warmerK()[t] += weight * leeway.warmerK(t, i);
            }
        }
        return limits;
    }

    /** The integrator's step is affine, so stepping each unit vector and subtracting the step of zero gives A and b. */
    private Dynamics dynamics() {
        var integrator = new ExponentialIntegrator(
                new BlockModel(baseline.model().site(), List.of(building()), true),
                baseline.weather().stepSeconds());
        var dynamics =
                new Dynamics(new double[baseline.steps()][STATES * STATES], new double[baseline.steps()][STATES]);
        for (int t = 0; t < baseline.steps(); t++) {
            Conditions weather = baseline.weather().horizon().get(t);
            double[] origin = step(integrator, weather, new double[STATES], 0);
            double[] pushed = step(integrator, weather, new double[STATES], 1 / streetShare);
            Arrays.setAll(dynamics.input()[t], i -> pushed[i] - origin[i]);
            for (int j = 0; j < STATES; j++) {
                double[] unit = new double[STATES];
                unit[j] = 1;
                double[] moved = step(integrator, weather, unit, 0);
                for (int i = 0; i < STATES; i++) {
                    dynamics.transition()[t][STATES * i + j] = moved[i] - origin[i];
                }
            }
        }
        return dynamics;
    }

    private static double[] step(Integrator integrator, Conditions weather, double[] x, double powerKw) {
        var state = new BlockState(new double[] {x[ENVELOPE]}, new double[] {x[INDOOR]}, x[GROUND], x[CANOPY]);
        integrator.step(state, weather, new double[] {powerKw});
        double[] end = new double[STATES];
        end[INDOOR] = state.indoorC(0);
        end[ENVELOPE] = state.envelopeC(0);
        end[GROUND] = state.groundC();
        end[CANOPY] = state.canopyC();
        return end;
    }

    /** The group, scaled up to fill the street. Sources and limits play no part in a deviation, so they are zero. */
    private BuildingModel building() {
        double cop = sum(body, BuildingModel::indoorKjPerK) / sum(body, Group::storageKjPerK);
        ToDoubleFunction<ToDoubleFunction<BuildingModel>> total =
                term -> cop / streetShare * sum(body, building -> term.applyAsDouble(building) / building.cop());
        return new BuildingModel(
                total.applyAsDouble(BuildingModel::envelopeM2),
                total.applyAsDouble(BuildingModel::envelopeKjPerK),
                0,
                0,
                total.applyAsDouble(BuildingModel::wallKwPerK),
                total.applyAsDouble(BuildingModel::ventilationKwPerK),
                total.applyAsDouble(BuildingModel::indoorKjPerK),
                0,
                0,
                cop,
                0,
                0,
                0,
                0);
    }

    private double sum(int[] buildings, ToDoubleFunction<BuildingModel> term) {
        return Arrays.stream(buildings)
                .mapToObj(baseline::building)
                .mapToDouble(term)
                .sum();
    }
}
