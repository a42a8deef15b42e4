package org.coolflex.allocation;

import org.coolflex.platform.Platform;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Splits orders among blocks and buildings. */
@SpringBootApplication
@Import(Platform.class)
public class AllocationService {
    public static void main(String[] arguments) {
        SpringApplication.run(AllocationService.class, arguments);
    }
}
