package org.coolflex.market.bid;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.auction.AuctionRequest;
import org.coolflex.market.bid.core.CostCurve;
import org.coolflex.market.money.Amount;
import org.coolflex.market.money.core.Decimals;
import org.coolflex.platform.problem.Problems;
import org.jspecify.annotations.Nullable;

/** A bid whose buildings are sound in themselves. Whether it meets an auction's terms is asked when it is placed. */
public final class CheckedBid {
    static final int MOST_BUILDINGS = 100_000;
    static final int MOST_STAGES = 500_000;
    private static final int LONGEST_ID = 200;

    private final List<BidRequest.Building> buildings = new ArrayList<>();
    private final List<CostCurve> curves = new ArrayList<>();
    private final Places places;
    private final List<String> warnings;

    CheckedBid(List<BidRequest.Building> given, Places places, List<String> warnings) {
        this.places = places;
        this.warnings = warnings;
        if (given.isEmpty()) {
            throw new InvalidInputException("buildings: the list is empty; give a building, or withdraw the bid");
        }
        checkSize(
                given.size(),
                given.stream().mapToInt(building -> building.stages().size()).sum());
        Map<String, Integer> indexById = new HashMap<>();
        for (BidRequest.Building building : given) {
            int index = buildings.size();
            String id = Texts.clean(building.buildingId());
            checkId(index, id, indexById.putIfAbsent(id, index));
            BidRequest.Building checked = check(index, id, building);
            buildings.add(checked);
            curves.add(checked.curve());
        }
    }

    public static CheckedBid of(BidRequest request) {
        return new CheckedBid(request.buildings(), Places.JSON, List.of());
    }

    static void checkSize(int buildings, int stages) {
        if (buildings > MOST_BUILDINGS || stages > MOST_STAGES) {
            throw Problems.tooLarge(String.format(
                    Locale.ROOT,
                    "A bid may have %,d buildings and %,d stages in all; merge small ones",
                    MOST_BUILDINGS,
                    MOST_STAGES));
        }
    }

    BidRequest request() {
        return new BidRequest(buildings);
    }

    BigDecimal totalKw() {
        return Decimals.plain(Decimals.sum(curves, CostCurve::kw));
    }

    List<String> warnings() {
        return warnings;
    }

    void checkAgainst(AuctionRequest terms) {
        for (int index = 0; index < curves.size(); index++) {
            BigDecimal price = curves.get(index).pricePerKw();
            if (price.compareTo(terms.priceCapPerKw()) > 0) {
                throw new InvalidInputException(
                        "%s: %s ends at a price of %s per kW, over the price cap of %s; lower its start price or slopes, or offer fewer kW"
                                .formatted(
                                        places.of(index, 0, BidField.ID),
                                        Texts.quote(buildings.get(index).buildingId()),
                                        price.toPlainString(),
                                        terms.priceCapPerKw().toPlainString()));
            }
        }
        if (totalKw().compareTo(terms.minimumBidKw()) < 0) {
            throw new InvalidInputException(
                    "buildings: they add up to %s kW, under the auction's minimumBidKw of %s; offer more"
                            .formatted(
                                    totalKw().toPlainString(),
                                    terms.minimumBidKw().toPlainString()));
        }
    }

    private void checkId(int index, String id, @Nullable Integer earlier) {
        if (id.isEmpty()
                || id.length() > LONGEST_ID
                || !StandardCharsets.UTF_8.newEncoder().canEncode(id)) {
            throw new InvalidInputException("%s: %s cannot name a building; give 1 to %d whole characters"
                    .formatted(places.of(index, 0, BidField.ID), Texts.quote(id), LONGEST_ID));
        }
        if (earlier != null) {
            throw new InvalidInputException(
                    "%s: %s is repeated from %s; give each building once, with its stages together"
                            .formatted(
                                    places.of(index, 0, BidField.ID),
                                    Texts.quote(id),
                                    places.of(earlier, 0, BidField.ID)));
        }
    }

    private BidRequest.Building check(int index, String id, BidRequest.Building given) {
        BigDecimal startPrice = Amount.PRICE.check(given.startPricePerKw(), place(index, id, 0, BidField.START_PRICE));
        if (given.stages().isEmpty()) {
            throw new InvalidInputException(
                    place(index, id, 0, BidField.STAGES).get() + ": the list is empty; give at least one stage");
        }
        List<BidRequest.Stage> stages = new ArrayList<>();
        for (BidRequest.Stage stage : given.stages()) {
            stages.add(new BidRequest.Stage(
                    Amount.SIZE.check(stage.kw(), place(index, id, stages.size(), BidField.KW)),
                    Amount.SLOPE.check(stage.slope(), place(index, id, stages.size(), BidField.SLOPE))));
        }
        BigDecimal share = Amount.SHARE.check(given.surplusShare(), place(index, id, 0, BidField.SHARE));
        Supplier<String> ofLeast = place(index, id, 0, BidField.MIN_SHARE);
        BigDecimal least =
                given.minSurplusShare() == null ? null : Amount.SHARE.check(given.minSurplusShare(), ofLeast);
        if (least != null && least.compareTo(share) > 0) {
            throw new InvalidInputException("%s: %s is above the surplus share of %s; give a smaller one"
                    .formatted(ofLeast.get(), least, share));
        }
        return new BidRequest.Building(id, startPrice, stages, share, least);
    }

    private Supplier<String> place(int index, String id, int stage, BidField field) {
        return () -> places.of(index, stage, field) + " of building " + Texts.quote(id);
    }
}
