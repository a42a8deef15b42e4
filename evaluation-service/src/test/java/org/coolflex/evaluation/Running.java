package org.coolflex.evaluation;

/** The service that this module's HTTP tests share. */
public final class Running {
    public static final TestService EVALUATION = TestService.start(EvaluationService::main);

    private Running() {}
}
