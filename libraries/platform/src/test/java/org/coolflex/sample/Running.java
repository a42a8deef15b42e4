package org.coolflex.sample;

import org.coolflex.testing.TestService;
import org.springframework.boot.SpringApplication;

/** The service that this module's tests share. */
final class Running {
    static final TestService SAMPLE = TestService.start(
            arguments -> SpringApplication.run(SampleService.class, arguments),
            "spring.config.import=classpath:platform.properties",
            "coolflex.service=sample",
            "coolflex.max-upload=1MB");

    private Running() {}
}
