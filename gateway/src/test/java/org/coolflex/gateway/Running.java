package org.coolflex.gateway;

import java.util.UUID;
import org.coolflex.testing.Api;
import org.coolflex.testing.TestService;
import org.springframework.boot.SpringApplication;

/** The gateway that this module's HTTP tests share. The test issuer stands in for the services behind it. */
public final class Running {
    public static final String ID = UUID.randomUUID().toString();
    public static final String SECRET = "a-secret-that-only-this-test-uses";
    public static final Api STRANGER = Api.at(TestService.start(
                    arguments -> SpringApplication.run(Gateway.class, arguments),
                    "coolflex.requests-per-second=3",
                    "coolflex.operator.client-id=" + ID,
                    "coolflex.operator.client-secret=" + SECRET,
                    "coolflex.urls.thermal=" + TestService.issuer().url(),
                    "coolflex.urls.allocation=" + TestService.issuer().url(),
                    "coolflex.urls.evaluation=" + TestService.issuer().url(),
                    "coolflex.urls.market=" + TestService.issuer().url())
            .url());

    private Running() {}
}
