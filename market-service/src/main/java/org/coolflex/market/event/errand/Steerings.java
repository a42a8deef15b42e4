package org.coolflex.market.event.errand;

import org.coolflex.market.event.EventWeather;
import org.springframework.stereotype.Component;

/** Finds the steering of a resource's kind. */
@Component
public class Steerings {
    private final Steering fleets;
    private final Steering districts = new DistrictSteering();
    private final Steering sites = new SiteSteering();

    Steerings(EventWeather weather) {
        this.fleets = new FleetSteering(weather);
    }

    public Steering of(Errand errand) {
        return switch (errand.participant().terms().kind()) {
            case FLEET -> fleets;
            case DISTRICT -> districts;
            case SITE -> sites;
        };
    }
}
