package org.coolflex.market.microgrid.core.linear;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;

/** A constraint of a {@link LinearProgram}. */
public final class Row {
    private final MPConstraint constraint;

    Row(MPConstraint constraint) {
        this.constraint = constraint;
    }

    /** Adds a term for a variable that the row does not yet have. */
    public Row plus(double coefficient, MPVariable variable) {
        constraint.setCoefficient(variable, coefficient);
        return this;
    }

    /** What the objective gains for each unit by which the row's limit rises. */
    public double dual() {
        return constraint.dualValue();
    }
}
