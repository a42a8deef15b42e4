package org.coolflex.allocation.programme.core;

import static org.coolflex.allocation.programme.core.Dynamics.INDOOR;
import static org.coolflex.allocation.programme.core.Dynamics.STATES;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Optional;
import org.coolflex.allocation.programme.core.Programme.Tranche;

/** Stage 1 on OR-Tools' GLOP. Powers are in each chain's natural unit and money is scaled to match, to keep entries near 1. */
final class Simplex {

    static {
        Loader.loadNativeLibraries();
    }

    private final Programme programme;
    private final MPSolver solver;
    private final MPConstraint[] balances;
    private final double unitKw;
    private final double unitMoney;

    private Simplex(Programme programme, MPSolver solver) {
        this.programme = programme;
        this.solver = solver;
        balances = new MPConstraint[programme.steps()];
        unitKw = programme.kwPerK() / programme.chains().size();
        unitMoney = programme.chains().stream()
                .mapToDouble(chain -> chain.discomfortPerK(
                        programme.prices(), programme.demand().stepHours()))
                .average()
                .orElseThrow();
    }

    static Optional<Solution> solve(Programme programme) {
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            solver.setSolverSpecificParametersAsString("use_dual_simplex: true");
            return new Simplex(programme, solver).optimum();
        } finally {
            solver.delete();
        }
    }

    private Optional<Solution> optimum() {
        Arrays.setAll(balances, this::addBalance);
        MPVariable[][] powers = programme.chains().stream().map(this::addChain).toArray(MPVariable[][]::new);
        if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
            return Optional.empty();
        }
        double[][] deviationKw = new double[powers.length][];
        for (int c = 0; c < powers.length; c++) {
            double kwPerK = programme.chains().get(c).kwPerK();
            deviationKw[c] = Arrays.stream(powers[c])
                    .mapToDouble(power -> power.solutionValue() * kwPerK)
                    .toArray();
        }
        double[] pricePerKw = Arrays.stream(balances)
                .mapToDouble(row -> row.dualValue() * unitMoney / unitKw)
                .toArray();
        return Optional.of(new Solution(programme, Solver.GLOP, deviationKw, pricePerKw));
    }

    private MPConstraint addBalance(int step) {
        MPConstraint balance = solver.makeConstraint(0, 0);
        for (Tranche tranche : programme.tranches(step)) {
            balance.setCoefficient(
                    variable(tranche.fromKw() / unitKw, tranche.toKw() / unitKw, -tranche.incomePerKw() * unitKw), -1);
        }
        return balance;
    }

    private MPVariable[] addChain(Chain chain) {
        Limits limits = chain.limits();
        double kwPerK = chain.kwPerK();
        double discomfort =
                chain.discomfortPerK(programme.prices(), programme.demand().stepHours());
        double[] heat =
                chain.outdoorHeatPerKw(programme.prices(), programme.demand().stepHours());
        MPVariable[] powers = new MPVariable[balances.length];
        MPVariable[] before = {};
        for (int t = 0; t < powers.length; t++) {
            powers[t] = variable(-limits.lessKw()[t] / kwPerK, limits.moreKw()[t] / kwPerK, heat[t] * kwPerK);
            balances[t].setCoefficient(powers[t], kwPerK / unitKw);
            // The indoor deviation is its warm part plus its cool part, which comes last; their costs make |Δθ|.
            MPVariable[] after = new MPVariable[STATES + 1];
            for (int i = 0; i < STATES; i++) {
                after[i] = i == INDOOR
                        ? variable(0, limits.warmerK()[t], discomfort)
                        : variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
            }
            after[STATES] = variable(-limits.coolerK()[t], 0, -discomfort);
            addStep(chain.dynamics(), t, before, powers[t], after);
            before = after;
        }
        return powers;
    }

    private void addStep(Dynamics dynamics, int step, MPVariable[] before, MPVariable power, MPVariable[] after) {
        for (int i = 0; i < STATES; i++) {
            MPConstraint row = solver.makeConstraint(0, 0);
            row.setCoefficient(power, dynamics.input()[step][i] * dynamics.kwPerK());
            row.setCoefficient(after[i], -1);
            if (i == INDOOR) {
                row.setCoefficient(after[STATES], -1);
            }
            for (int j = 0; j < before.length; j++) {
                row.setCoefficient(before[j], dynamics.transition()[step][STATES * i + (j == STATES ? INDOOR : j)]);
            }
        }
    }

    private MPVariable variable(double lower, double upper, double cost) {
        MPVariable variable = solver.makeNumVar(lower, upper, "");
        solver.objective().setCoefficient(variable, cost / unitMoney);
        return variable;
    }
}
