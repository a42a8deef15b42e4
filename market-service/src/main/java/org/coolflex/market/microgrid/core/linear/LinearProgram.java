package org.coolflex.market.microgrid.core.linear;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.stream.Stream;

/** A minimisation on OR-Tools. It holds native memory, so close it. */
public final class LinearProgram implements AutoCloseable {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final double INTEGER_GAP = 1e-5;

    static {
        Loader.loadNativeLibraries();
    }

    private final MPSolver solver;
    private final MPObjective objective;
    private final boolean integral;

    /** The solver lost its way in a programme that has a solution, as it may when numbers span many magnitudes. */
    public static final class Failure extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        Failure() {
            super("The solver failed on a programme that has a solution");
        }
    }

    private LinearProgram(String engine, String settings, boolean integral) {
        this.solver = MPSolver.createSolver(engine);
        this.objective = solver.objective();
        this.integral = integral;
        solver.setSolverSpecificParametersAsString(settings);
    }

    /** A programme whose choices may be fractions. It has duals, and each solve starts from the last one's basis. */
    public static LinearProgram relaxed() {
        return new LinearProgram("GLOP", "use_preprocessing: false change_status_to_imprecise: false", false);
    }

    /** A programme with whole choices. Its limit counts nodes, not seconds, so that results repeat. */
    public static LinearProgram integral(int mostNodes) {
        return new LinearProgram(
                "SCIP",
                "limits/totalnodes = " + mostNodes + "\nseparating/maxroundsroot = 5\npresolving/maxrestarts = 0",
                true);
    }

    public MPVariable variable(double lower, double upper, double cost) {
        MPVariable variable = solver.makeNumVar(lower, upper, "");
        objective.setCoefficient(variable, cost);
        return variable;
    }

    /** A variable that is 0 or 1. */
    public MPVariable choice() {
        return solver.makeVar(0, 1, integral, "");
    }

    /** A constraint, to which terms are then added. */
    public Row row(double lower, double upper) {
        return new Row(solver.makeConstraint(lower, upper));
    }

    /** Whether a solution was found; at the node limit it is the best so far. */
    public boolean trySolve() {
        var parameters = new MPSolverParameters();
        try {
            if (integral) {
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, INTEGER_GAP);
            }
            MPSolver.ResultStatus status = solver.solve(parameters);
            return status == MPSolver.ResultStatus.OPTIMAL || (integral && status == MPSolver.ResultStatus.FEASIBLE);
        } finally {
            parameters.delete();
        }
    }

    /** Solves a programme that has a solution by construction, and returns its value. */
    public double solve() {
        if (!trySolve()) {
            throw new Failure();
        }
        return value();
    }

    public double value() {
        return objective.value();
    }

    /** No solution has a lower value. */
    public double bound() {
        return integral ? objective.bestBound() : value();
    }

    /** The variables' values, with a solver's rounding beyond their limits removed. */
    public static double[] values(MPVariable... variables) {
        return Stream.of(variables)
                .mapToDouble(variable -> Math.max(variable.lb(), Math.min(variable.ub(), variable.solutionValue())))
                .toArray();
    }

    @Override
    public void close() {
        solver.delete();
    }
}
