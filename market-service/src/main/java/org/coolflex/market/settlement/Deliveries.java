package org.coolflex.market.settlement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.auction.Auction;
import org.coolflex.market.clearing.Award;
import org.coolflex.market.money.Amount;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;

/** A request's deliveries, checked against the auction's awards. */
final class Deliveries {
    private static final int MOST_METERS = 1000;

    private final Evidence evidence;
    private final Map<UUID, Delivered> stated = new HashMap<>();
    private final List<Meters.Reading> readings = new ArrayList<>();
    private final Map<UUID, Integer> indexByAward = new HashMap<>();
    private final Map<UUID, Integer> indexBySeries = new HashMap<>();

    Deliveries(Evidence evidence, List<Award> awards) {
        this.evidence = evidence;
        Map<UUID, Award> awardById = awards.stream().collect(Collectors.toMap(Award::id, award -> award));
        for (int index = 0; index < evidence.deliveries().size(); index++) {
            Delivery delivery = evidence.deliveries().get(index);
            Award award = awardById.get(delivery.awardId());
            if (award == null) {
                throw refusal(
                        index,
                        ".awardId: " + delivery.awardId()
                                + " is not an award of this auction; take the ids from its clearing");
            }
            add(index, award, delivery);
        }
        if (readings.size() > MOST_METERS) {
            throw Problems.tooLarge(
                    "A request may name %d meters; settle with assumeDelivered, and send the rest as corrections"
                            .formatted(MOST_METERS));
        }
    }

    /** Refuses to pay an award nothing merely because it was forgotten. */
    void requireAll(List<Award> awards) {
        for (Award award : awards) {
            if (!indexByAward.containsKey(award.id())) {
                throw new InvalidInputException(
                        ("deliveries: %d of %d awards have none, such as %s of building %s; give each its"
                                        + " deliveredKw (0 for nothing) or seriesId, or set assumeDelivered")
                                .formatted(
                                        awards.size() - indexByAward.size(),
                                        awards.size(),
                                        award.id(),
                                        Texts.quote(award.offer().buildingId())));
            }
        }
    }

    /** Refuses a meter that already pays for a line which these deliveries leave standing. */
    void requireOwnMeters(List<SettlementLine> earlier) {
        for (SettlementLine line : earlier) {
            Integer index = indexBySeries.get(line.seriesId());
            if (index != null && !indexByAward.containsKey(line.awardId())) {
                throw sharedMeter(index, "building " + Texts.quote(line.buildingId()));
            }
        }
    }

    /** Each listed award's delivery, by the award's id. */
    Map<UUID, Delivered> establish(Meters meters, Caller caller, Auction auction) {
        Map<UUID, Delivered> all = new HashMap<>(stated);
        if (!readings.isEmpty()) {
            all.putAll(meters.measure(caller, auction, readings, evidence));
        }
        return all;
    }

    private void add(int index, Award award, Delivery delivery) {
        Integer twin = indexByAward.putIfAbsent(award.id(), index);
        if (twin != null) {
            throw refusal(
                    index, ".awardId: " + award.id() + " is repeated from deliveries[" + twin + "]; give it once");
        }
        BigDecimal kw = delivery.deliveredKw();
        UUID seriesId = delivery.seriesId();
        if (kw != null && seriesId == null) {
            stated.put(
                    award.id(),
                    Delivered.stated(Amount.POWER.check(kw, () -> "deliveries[" + index + "].deliveredKw")));
        } else if (kw == null && seriesId != null) {
            Integer sharer = indexBySeries.putIfAbsent(seriesId, index);
            if (sharer != null) {
                throw sharedMeter(index, "deliveries[" + sharer + "]");
            }
            readings.add(new Meters.Reading(index, award, seriesId));
        } else {
            throw refusal(index, ": give either deliveredKw or seriesId");
        }
    }

    private static InvalidInputException sharedMeter(int index, String other) {
        return refusal(
                index,
                ".seriesId: this is also the meter of " + other
                        + ", so its kW would be paid twice; split them and give deliveredKw");
    }

    private static InvalidInputException refusal(int index, String fault) {
        return new InvalidInputException("deliveries[" + index + "]" + fault);
    }
}
