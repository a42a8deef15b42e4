package org.coolflex.market.microgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPQuadraticObjective;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Map;
import java.util.stream.IntStream;
import org.coolflex.market.microgrid.core.realtime.BatteryMode;
import org.coolflex.market.microgrid.core.realtime.Horizon;
import org.coolflex.market.microgrid.core.realtime.State;
import org.coolflex.market.microgrid.core.realtime.Step;
import org.coolflex.market.microgrid.core.site.Battery;
import org.coolflex.market.microgrid.core.site.Cohort;
import org.coolflex.market.microgrid.core.site.Conditions;
import org.coolflex.market.microgrid.core.site.Dispatch;
import org.coolflex.market.microgrid.core.site.RoomGroup;
import org.coolflex.market.microgrid.core.site.Schedule;
import org.coolflex.market.microgrid.core.site.Site;
import org.coolflex.market.microgrid.core.site.Tariff;
import org.coolflex.physics.room.Room;

/** Equations 32 and 33 as printed, with hard limits, on a general solver. It takes a step's modes and its states. */
final class WholeQp {
    private final MPSolver model = MPSolver.createSolver("PDLP");
    private final MPQuadraticObjective.Builder squares = MPQuadraticObjective.newBuilder();
    private final MPConstraint[] balance = new MPConstraint[Horizon.STEPS];
    private final Step step;
    private final Horizon horizon;
    private double offset;
    private double stepValue;

    /** The objective at the general solver's solution, and at the step's. */
    record Values(double least, double ofStep) {}

    private WholeQp(Step step) {
        this.step = step;
        this.horizon = step.problem().horizon();
    }

    static Values of(Step step) {
        var qp = new WholeQp(step);
        try {
            qp.addGrid();
            qp.addBattery();
            IntStream.range(0, step.rooms().size()).forEach(qp::addRoom);
            MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                    .setModel(qp.model.exportModelToProto().toBuilder().setQuadraticObjective(qp.squares))
                    .setSolverType(MPModelRequest.SolverType.PDLP_LINEAR_PROGRAMMING)
                    .setSolverSpecificParameters(
                            "termination_criteria { simple_optimality_criteria { eps_optimal_absolute: 1e-9 eps_optimal_relative: 1e-9 } }")
                    .build());
            assertThat(response.getStatus()).isEqualTo(MPSolverResponseStatus.MPSOLVER_OPTIMAL);
            return new Values(response.getObjectiveValue() + qp.offset, qp.stepValue);
        } finally {
            qp.model.delete();
        }
    }

    private void addGrid() {
        Site site = horizon.plan().problem().site();
        Tariff tariff = step.problem().tariff();
        Conditions conditions = step.problem().conditions();
        Dispatch planned = horizon.plan().dispatch();
        for (int t = 0; t < Horizon.STEPS; t++) {
            MPVariable buy = term(
                    0,
                    Math.min(1e4, site.importLimitKw()),
                    horizon.of(planned.importKw())[t],
                    (tariff.pricePerKwh()[t] + tariff.feePerKwh()) / 4,
                    0,
                    step.dispatch().importKw()[t]);
            MPVariable sell = term(
                    0,
                    Math.min(1e4, site.exportLimitKw()),
                    horizon.of(planned.exportKw())[t],
                    -tariff.pricePerKwh()[t] / 4,
                    0,
                    step.dispatch().exportKw()[t]);
            balance[t] = row(
                    conditions.loadKw()[t],
                    Map.of(buy, 1.0, sell, -1.0, model.makeNumVar(0, conditions.pvKw()[t], ""), 1.0));
            row(horizon.floorKw(t), Map.of(buy, 1.0, sell, -1.0)).setUb(Double.POSITIVE_INFINITY);
        }
    }

    private void addBattery() {
        Battery battery = horizon.plan().problem().site().battery();
        Dispatch planned = horizon.plan().dispatch();
        double kwh = step.problem().state().batteryKwh();
        MPVariable before = model.makeNumVar(kwh, kwh, "");
        for (int t = 0; t < Horizon.STEPS; t++) {
            BatteryMode mode = step.modes().get(t);
            MPVariable charge = term(
                    0,
                    mode == BatteryMode.DISCHARGE ? 0 : battery.chargeKw(),
                    horizon.of(planned.chargeKw())[t],
                    0,
                    2e-5,
                    step.dispatch().chargeKw()[t]);
            MPVariable discharge = term(
                    0,
                    mode == BatteryMode.CHARGE ? 0 : battery.dischargeKw(),
                    horizon.of(planned.dischargeKw())[t],
                    0,
                    2e-5,
                    step.dispatch().dischargeKw()[t]);
            double leastKwh = t == Horizon.STEPS - 1 ? battery.withinRange(horizon.batteryKwh(t)) : battery.minKwh();
            MPVariable after = term(
                    leastKwh,
                    battery.maxKwh(),
                    horizon.batteryKwh(t),
                    0,
                    4e-6,
                    step.dispatch().batteryKwh()[t]);
            row(
                    0,
                    Map.of(
                            after,
                            1.0,
                            before,
                            -1.0,
                            charge,
                            -battery.efficiency() / 4,
                            discharge,
                            1 / battery.efficiency() / 4));
            balance[t].setCoefficient(charge, -1);
            balance[t].setCoefficient(discharge, 1);
            before = after;
        }
    }

    /** The rooms of a run are alike and the programme is convex, so they are one variable: their sum. */
    private void addRoom(int index) {
        State.Run run = step.problem().state().runs().get(index);
        Cohort cohort = horizon.plan().cohorts().get(run.cohort());
        RoomGroup group = horizon.plan().problem().site().groups().get(cohort.group());
        Room room = group.room();
        Schedule steered = step.rooms().get(index);
        Conditions conditions = step.problem().conditions();
        double[] plannedC = plannedC(cohort, group);
        double rooms = run.count();
        double kept = Math.exp(-900 / (room.resistanceKPerKw() * room.capacityKjPerK()));
        MPVariable before = model.makeNumVar(rooms * (run.indoorC() - 23), rooms * (run.indoorC() - 23), "");
        for (int t = 0; t < Horizon.STEPS; t++) {
            double running = steered.isOn(t) ? rooms : 0;
            MPVariable kw = term(
                    running * group.minKw(),
                    running * group.maxKw(),
                    rooms * horizon.of(cohort.schedule().powerKw())[t],
                    0,
                    4e-3 / rooms,
                    rooms * steered.powerKw()[t]);
            MPVariable after = term(
                    rooms * (group.comfort().minC() - 23),
                    rooms * (group.comfort().maxC() - 23),
                    rooms * (plannedC[horizon.quarter() + t] - 23),
                    0,
                    1e-3 / rooms,
                    rooms * (steered.indoorC()[t] - 23));
            double driveK =
                    room.settledC(0, conditions.outdoorC()[t], conditions.irradianceWPerM2()[t]) - 23;
            row(
                    rooms * (1 - kept) * driveK,
                    Map.of(after, 1.0, before, -kept, kw, (1 - kept) * room.resistanceKPerKw() * room.eer()));
            balance[t].setCoefficient(kw, -1);
            before = after;
        }
    }

    /** The plan's temperature after each quarter hour of its day. */
    private double[] plannedC(Cohort cohort, RoomGroup group) {
        Conditions day = horizon.plan().problem().conditions();
        double[] indoorC = new double[4 * day.steps()];
        for (int q = 0; q < indoorC.length; q++) {
            double beforeC = q == 0 ? group.initialC() : indoorC[q - 1];
            double settledC = group.room()
                    .settledC(cohort.schedule().powerKw()[q / 4], day.outdoorC()[q / 4], day.irradianceWPerM2()[q / 4]);
            indoorC[q] = group.room().step(900).airC(beforeC, beforeC, settledC, 0);
        }
        return indoorC;
    }

    /** A variable that costs {@code price·d + weight·d²}, where {@code d} is its distance from the plan. */
    private MPVariable term(double lower, double upper, double planned, double price, double weight, double inStep) {
        MPVariable variable = model.makeNumVar(lower, upper, "");
        model.objective().setCoefficient(variable, price - 2 * weight * planned);
        squares.addQvar1Index(variable.index()).addQvar2Index(variable.index()).addCoefficient(weight);
        offset += (weight * planned - price) * planned;
        stepValue += (price + weight * (inStep - planned)) * (inStep - planned);
        return variable;
    }

    private MPConstraint row(double value, Map<MPVariable, Double> terms) {
        MPConstraint row = model.makeConstraint(value, value);
        terms.forEach(row::setCoefficient);
        return row;
    }
}
