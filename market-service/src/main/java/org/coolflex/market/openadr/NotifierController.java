package org.coolflex.market.openadr;

import java.util.Map;
import org.coolflex.platform.openadr.OpenAdr;
import org.coolflex.platform.problem.Problems;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Says that nothing is pushed: Coolflex calls no address that a client gives it, so clients poll. */
@RestController
@RequestMapping(OpenAdr.ROOT)
class NotifierController {
    private static final String POLL = " are not offered; poll GET " + OpenAdr.ROOT + "/events?active=true instead";

    @GetMapping("/notifiers")
    Map<String, Boolean> notifiers() {
        return Map.of("WEBHOOK", false);
    }

    /** OpenADR lists 403 for each of these routes, and 501 for none. */
    @RequestMapping("/subscriptions/**")
    void subscriptions() {
        throw Problems.forbidden("Subscriptions" + POLL);
    }

    @GetMapping("/notifiers/mqtt/**")
    void topics() {
        throw new ResponseStatusException(HttpStatus.NOT_FOUND, "MQTT notifications" + POLL);
    }
}
