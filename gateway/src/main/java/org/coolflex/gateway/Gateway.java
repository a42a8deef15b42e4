package org.coolflex.gateway;

import org.coolflex.platform.Platform;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** The one address that clients know: it issues tokens and passes each request on to its service. */
@SpringBootApplication
@Import(Platform.class)
public class Gateway {
    public static void main(String[] arguments) {
        SpringApplication.run(Gateway.class, arguments);
    }
}
