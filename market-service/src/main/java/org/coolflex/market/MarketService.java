package org.coolflex.market;

import org.coolflex.platform.Platform;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Clears and settles auctions, and schedules micro-grids. */
@SpringBootApplication
@Import(Platform.class)
public class MarketService {
    public static void main(String[] arguments) {
        SpringApplication.run(MarketService.class, arguments);
    }
}
