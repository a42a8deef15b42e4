package org.coolflex.market.event.errand;

import java.math.BigDecimal;

/** How one kind of resource is evaluated and made to deliver. Any method may throw {@link NotYet}. */
public interface Steering {
    /** The change that the resource can hold through the whole window. */
    double firmKw(Errand errand);

    /** Ends whatever long job {@link #firmKw} has started. */
    default void abandonEvaluation(Errand errand) {}

    /** Plans the award and replays the plan, without moving anything. */
    Plan plan(Errand errand, BigDecimal kw);

    /** Sets up whatever carries out the plan. A rehearsal does not call this. */
    default void start(Errand errand, BigDecimal kw) {}

    /** Takes back the order of an event that was cancelled. */
    default void stop(Errand errand, BigDecimal kw) {}
}
