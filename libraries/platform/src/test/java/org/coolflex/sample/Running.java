package org.coolflex.sample;

import java.util.List;
import org.coolflex.testing.TestService;

/** The service that this module's tests share. */
final class Running {
    /** Where a test may start the second of a neighbour's two replicas. The first is always down. */
    static final int NEIGHBOUR_PORT = TestService.freePort();

    static final List<String> SETTINGS = List.of(
            "coolflex.urls.neighbour=http://127.0.0.1:%d,http://127.0.0.1:%d"
                    .formatted(TestService.freePort(), NEIGHBOUR_PORT),
            "spring.config.import=classpath:platform.properties",
            "coolflex.service=sample",
            "coolflex.work-memory=8MB",
            "coolflex.max-upload=1MB");

    static final TestService SAMPLE = TestService.start(SampleService::main, SETTINGS.toArray(String[]::new));

    private Running() {}
}
