package org.coolflex.evaluation;

import org.coolflex.testing.TestService;

/** The service that this module's HTTP tests share. */
public final class Running {
    public static final TestService EVALUATION = TestService.start(EvaluationService::main);

    private Running() {}
}
