package org.coolflex.allocation;

import org.coolflex.testing.TestService;

/** The service that this module's HTTP tests share. The test issuer stands in for the services that it calls. */
public final class Running {
    public static final TestService ALLOCATION = TestService.start(
            AllocationService::main,
            "coolflex.urls.thermal=" + TestService.issuer().url(),
            "coolflex.urls.evaluation=" + TestService.issuer().url());

    private Running() {}
}
