package org.coolflex.market.event.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coolflex.market.bid.BidRequest;
import org.coolflex.market.bid.Bids;
import org.coolflex.market.event.Event;
import org.coolflex.market.event.Participant;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.springframework.stereotype.Component;

/** Bids for the owners who have asked for that: one bid for each organisation, with a building for each resource. */
@Component
class AutomaticBids {
    private final Bids bids;

    AutomaticBids(Bids bids) {
        this.bids = bids;
    }

    /** Organisations bid in the order of their oldest resources, which decides between equal prices. */
    void place(Event event, List<Participant> evaluated) {
        Map<String, List<BidRequest.Building>> offers = new LinkedHashMap<>();
        for (Participant participant : evaluated) {
            ResourceRequest resource = participant.terms();
            ResourceRequest.Cost cost = resource.cost();
            List<BidRequest.Stage> stages = cost.stagesWithin(
                    Objects.requireNonNull(participant.capacityKw()),
                    event.terms().priceCapPerKw());
            if (resource.autoBid() && !stages.isEmpty()) {
                offers.computeIfAbsent(participant.organisation(), owner -> new ArrayList<>())
                        .add(new BidRequest.Building(
                                resource.name(), cost.startPricePerKw(), stages, cost.surplusShare(), null));
            }
        }
        offers.forEach((owner, buildings) -> bids.placeForEvent(
                new Caller(Event.CLIENT_ID, owner, Role.OPERATOR), event.auctionId(), new BidRequest(buildings)));
    }
}
