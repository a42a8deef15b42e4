package org.coolflex.evaluation.capacity;

import org.coolflex.evaluation.capacity.core.CapacityEvaluator;
import org.coolflex.evaluation.capacity.core.Estimation;
import org.coolflex.evaluation.capacity.core.Regulation;
import org.coolflex.evaluation.fleet.core.GeneratedFleet;
import org.coolflex.physics.room.ExampleFleet;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Evaluates a small generated fleet after the start, so that the first user does not wait for the JIT compiler. */
@Component
class EvaluationWarmUp {
    private static final GeneratedFleet FLEET = new GeneratedFleet(ExampleFleet.VARIABLE_SPEED, 5000, 500, 1);

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        var thread = new Thread(EvaluationWarmUp::evaluate, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void evaluate() {
        CapacityEvaluator.evaluate(
                FLEET.fleet(),
                Regulation.reduce(10, FLEET.kind().outdoorC()),
                new Estimation(Estimation.Method.MIXTURE_REGRESSION, null, 1),
                share -> {});
    }
}
