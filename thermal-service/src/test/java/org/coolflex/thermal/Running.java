package org.coolflex.thermal;

import org.coolflex.testing.TestService;

/** The service that this module's HTTP tests share. */
public final class Running {
    public static final TestService THERMAL = TestService.start(ThermalService::main);

    private Running() {}
}
