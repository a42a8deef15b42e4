package org.coolflex.market.microgrid.core.linear;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.stream.Stream;

/** A minimisation on OR-Tools. It holds native memory, so close it. */
public final class LinearProgram implements AutoCloseable {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final double INTEGER_GAP = 1e-5;

    /** GLOP's settings for going on from the last basis, which presolving would throw away. */
    private static final String WARM = "use_preprocessing: false change_status_to_imprecise: false";

    /** Other ways to the same optimum, for when rounding defeats the first. */
    private static final List<String> AFRESH = List.of(
            "use_preprocessing: true change_status_to_imprecise: false",
            "use_preprocessing: false use_dual_simplex: true change_status_to_imprecise: false",
            "use_preprocessing: false use_scaling: false change_status_to_imprecise: false");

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
        return new LinearProgram("GLOP", WARM, false);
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
        if (!trySolve() && (integral || AFRESH.stream().noneMatch(this::solveAfresh))) {
            throw new Failure();
        }
        return value();
    }

    private boolean solveAfresh(String settings) {
        solver.reset();
        solver.setSolverSpecificParametersAsString(settings);
        boolean solved = trySolve();
        solver.setSolverSpecificParametersAsString(WARM);
        return solved;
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
