package org.coolflex.gateway.route;

import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Which service answers for what.
 *
 * @param routes by service, the collections below {@code /api/v1} that it owns
 */
@ConfigurationProperties("coolflex")
record Routes(Map<String, List<String>> routes) {}
