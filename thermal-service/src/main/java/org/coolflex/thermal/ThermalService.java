package org.coolflex.thermal;

import org.coolflex.platform.Platform;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Keeps districts and weather, and simulates them. */
@SpringBootApplication
@Import(Platform.class)
public class ThermalService {
    public static void main(String[] arguments) {
        SpringApplication.run(ThermalService.class, arguments);
    }
}
