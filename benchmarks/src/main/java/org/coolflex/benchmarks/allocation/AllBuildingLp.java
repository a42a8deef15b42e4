package org.coolflex.benchmarks.allocation;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coolflex.allocation.plan.core.Baseline;
import org.coolflex.allocation.programme.core.Demand;
import org.coolflex.allocation.programme.core.Order;
import org.coolflex.allocation.programme.core.Prices;
import org.coolflex.physics.district.Building;
import org.coolflex.physics.district.BuildingModel;
import org.coolflex.physics.district.Conditions;
import org.coolflex.physics.district.SiteModel;
import org.coolflex.physics.district.StepWeather;

/**
 * The true optimum: one linear programme over every building, written straight from the heat balances in deviations from
 * the baseline. It shares no code with the planner. Surfaces and indoor air step by the trapezoidal rule, and the stiff
 * canopy by implicit Euler.
 */
final class AllBuildingLp {

    static {
        Loader.loadNativeLibraries();
    }

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final MPSolver solver;
    private final StepWeather weather;
    private final Prices prices;

    /** The buildings' deviations at each step, less whatever the demand makes of them. */
    private final MPConstraint[] balances;

    private AllBuildingLp(List<Baseline> blocks, Prices prices) {
        // The dual simplex method was quicker on these than GLOP's primal, CLP or HiGHS.
        solver = MPSolver.createSolver("GLOP");
        solver.setSolverSpecificParametersAsString("use_dual_simplex: true");
        weather = blocks.get(0).weather();
        this.prices = prices;
        balances = new MPConstraint[weather.steps()];
        Arrays.setAll(balances, t -> solver.makeConstraint(0, 0));
        blocks.forEach(this::addBlock);
    }

    /** The best value of a demand. */
    static double value(List<Baseline> blocks, Demand demand, Prices prices) {
        return of(blocks, demand, prices).maximum().orElseThrow() * demand.stepHours();
    }

    /** How long the solver takes to find it, if less than the limit. Building the model is not counted. */
    static Optional<Duration> timeToSolve(List<Baseline> blocks, Demand demand, Prices prices, Duration limit) {
        AllBuildingLp lp = of(blocks, demand, prices);
        lp.solver.setTimeLimit(limit.toMillis());
        long start = System.nanoTime();
        boolean solved = lp.maximum().isPresent();
        Duration taken = Duration.ofNanos(System.nanoTime() - start);
        if (!solved && taken.compareTo(limit) < 0) {
            throw new IllegalStateException("The solver gave up after " + taken);
        }
        return solved ? Optional.of(taken) : Optional.empty();
    }

    private static AllBuildingLp of(List<Baseline> blocks, Demand demand, Prices prices) {
        var lp = new AllBuildingLp(blocks, prices);
        for (int t = 0; t < demand.steps(); t++) {
            if (demand.ordered(t)) {
                MPVariable response = lp.variable(0, demand.maxKw()[t], prices.responsePerKwh());
                lp.balances[t].setCoefficient(response, -demand.sign()[t]);
                MPConstraint firm = lp.solver.makeConstraint(demand.minKw()[t], INFINITY);
                firm.setCoefficient(response, 1);
                firm.setCoefficient(lp.variable(0, INFINITY, -prices.shortfallPerKwh()), 1);
            } else {
                lp.balances[t].setCoefficient(lp.variable(-demand.reboundLimitKw(), demand.reboundLimitKw(), 0), -1);
            }
        }
        return lp;
    }

    /** The largest constant order of a window. */
    static double firmKw(List<Baseline> blocks, Order window, double reboundLimitKw) {
        var lp = new AllBuildingLp(blocks, new Prices(0, 0, 0, 0));
        MPVariable firm = lp.variable(0, INFINITY, 1);
        for (int t = 0; t < lp.balances.length; t++) {
            boolean ordered = t >= window.fromStep() && t < window.toStep();
            lp.balances[t].setCoefficient(
                    ordered ? firm : lp.variable(-reboundLimitKw, reboundLimitKw, 0),
                    -window.direction().sign());
        }
        return lp.maximum().orElseThrow();
    }

    private Optional<Double> maximum() {
        try {
            solver.objective().setMaximization();
            return solver.solve() == MPSolver.ResultStatus.OPTIMAL
                    ? Optional.of(solver.objective().value())
                    : Optional.empty();
        } finally {
            solver.delete();
        }
    }

    private void addBlock(Baseline block) {
        SiteModel site = block.model().site();
        MPVariable[] canopy =
                temperatures(-prices.outdoorHeatPerM2KH() * block.block().siteAreaM2());
        MPVariable[] ground = temperatures(0);
        Balance[] air = new Balance[weather.steps()];
        for (int t = 0; t < air.length; t++) {
            Conditions now = weather.horizon().get(t);
            double convection = site.convectionKwPerM2K(now) * site.openM2();
            air[t] = new Balance(t, site.canopyKjPerK());
            air[t].stores(canopy);
            air[t].add(canopy[t], -site.exchangeKwPerK(now));
            air[t].exchange(-convection, canopy, ground);
            var soil = new Balance(t, site.groundKjPerK());
            soil.stores(ground);
            soil.mean(-site.deepGroundKwPerK(), ground);
            soil.exchange(convection, canopy, ground);
        }
        for (int i = 0; i < block.model().size(); i++) {
            addBuilding(block, i, canopy, air);
        }
    }

    private void addBuilding(Baseline block, int i, MPVariable[] canopy, Balance[] air) {
        BuildingModel model = block.model().buildings().get(i);
        Building building = block.block().buildings().get(i);
        double discomfort = prices.discomfortPerM2KH() * building.floorAreaM2();
        MPVariable[] envelope = temperatures(0);
        MPVariable[] warm = temperatures(-discomfort);
        MPVariable[] cool = temperatures(discomfort);
        for (int t = 0; t < air.length; t++) {
            double baselineC = block.trajectory().indoorC()[t][i];
            double baselineKw = block.trajectory().powerKw()[t][i];
            warm[t].setBounds(0, Math.max(0, model.maxC() - baselineC));
            cool[t].setBounds(Math.min(0, model.minC() - baselineC), 0);
            MPVariable power =
                    building.optOut() ? variable(0, 0, 0) : variable(-baselineKw, model.ratedKw() - baselineKw, 0);
            balances[t].setCoefficient(power, 1);
            double convection =
                    block.model().site().convectionKwPerM2K(weather.horizon().get(t)) * model.envelopeM2();

            var shell = new Balance(t, model.envelopeKjPerK());
            shell.stores(envelope);
            shell.exchange(convection, canopy, envelope);
            shell.mean(model.wallKwPerK(), warm, cool);
            shell.mean(-model.wallKwPerK(), envelope);

            var indoor = new Balance(t, model.indoorKjPerK());
            indoor.stores(warm, cool);
            indoor.mean(model.wallKwPerK(), envelope);
            indoor.mean(-model.wallKwPerK(), warm, cool);
            indoor.exchange(model.ventilationKwPerK(), canopy, warm, cool);
            indoor.add(power, -model.cop());

            air[t].exchange(-convection, canopy, envelope);
            air[t].exchange(-model.ventilationKwPerK(), canopy, warm, cool);
            air[t].add(power, 1 + model.cop());
        }
    }

    private MPVariable[] temperatures(double worthPerKH) {
        return IntStream.range(0, weather.steps())
                .mapToObj(t -> variable(-INFINITY, INFINITY, worthPerKH))
                .toArray(MPVariable[]::new);
    }

    private MPVariable variable(double lower, double upper, double worthPerHour) {
        MPVariable variable = solver.makeNumVar(lower, upper, "");
        solver.objective().setCoefficient(variable, worthPerHour);
        return variable;
    }

    /** One layer's heat balance for one step, scaled to kelvin. A temperature may be the sum of several series. */
    private final class Balance {
        private final MPConstraint row = solver.makeConstraint(0, 0);
        private final int step;
        private final double inertiaKwPerK;

        Balance(int step, double kjPerK) {
            this.step = step;
            inertiaKwPerK = kjPerK / weather.stepSeconds();
        }

        void stores(MPVariable[]... parts) {
            span(inertiaKwPerK, -inertiaKwPerK, parts);
        }

        void mean(double kwPerK, MPVariable[]... parts) {
            span(kwPerK / 2, kwPerK / 2, parts);
        }

        /** The flow from the canopy to a layer. */
        void exchange(double kwPerK, MPVariable[] canopy, MPVariable[]... layer) {
            add(canopy[step], kwPerK);
            mean(-kwPerK, layer);
        }

        private void span(double before, double after, MPVariable[][] parts) {
            for (MPVariable[] part : parts) {
                add(part[step], after);
                if (step > 0) {
                    add(part[step - 1], before);
                }
            }
        }

        void add(MPVariable variable, double kw) {
            row.setCoefficient(variable, row.getCoefficient(variable) + kw / inertiaKwPerK);
        }
    }
}
