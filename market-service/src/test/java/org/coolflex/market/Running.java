package org.coolflex.market;

import org.coolflex.testing.TestService;

/** The service that this module's HTTP tests share. */
public final class Running {
    public static final TestService MARKET = TestService.start(MarketService::main);

    private Running() {}
}
