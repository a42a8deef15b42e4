package org.coolflex.evaluation;

import org.coolflex.platform.Platform;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Keeps fleets and time series, and estimates what they can deliver. */
@SpringBootApplication
@Import(Platform.class)
public class EvaluationService {
    public static void main(String[] arguments) {
        SpringApplication.run(EvaluationService.class, arguments);
    }
}
