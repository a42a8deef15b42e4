package org.coolflex.market.resource;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.money.Amount;
import org.coolflex.platform.client.ServiceClient;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Checks a resource's terms, and that what it names is its owner's. Only an outside site needs no other service. */
@Component
public class Enrolments {
    private final ServiceClient services;
    private final SeriesReadings series;

    private record FleetOutline(String organisation) {}

    private record DistrictOutline(String organisation, List<Block> blocks) {}

    private record Block(String id) {}

    Enrolments(ServiceClient services, SeriesReadings series) {
        this.services = services;
        this.series = series;
    }

    /** Checks the request of a resource that {@code owner}, an organisation, has or is to have. */
    public Enrolment check(Caller caller, String owner, ResourceRequest request) {
        String name = Texts.clean(request.name());
        if (name.isEmpty() || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
            throw new InvalidInputException(
                    "name: " + Texts.quote(name) + " cannot name a resource; give whole, visible characters");
        }
        checkCost(request.cost());
        if (request.site() != null) {
            checkSite(request.site());
        }
        if (request.fleet() != null) {
            UUID id = request.fleet().fleetId();
            requireOwner(
                    owner,
                    "fleet.fleetId",
                    id,
                    services.get("evaluation", caller, FleetOutline.class, "/fleets/{id}", id)
                            .organisation());
        }
        ResourceRequest.District district =
                request.district() == null ? null : withBlocks(caller, owner, request.district());
        UUID seriesId = request.meter().seriesId();
        return new Enrolment(
                new ResourceRequest(
                        name,
                        request.fleet(),
                        district,
                        request.site(),
                        request.cost(),
                        // Were the series kept, sending the terms back would undo later readings.
                        new ResourceRequest.Meter(request.meter().timeZone(), null),
                        request.autoBid()),
                seriesId == null ? List.of() : series.read(caller, "meter.seriesId", seriesId));
    }

    private ResourceRequest.District withBlocks(Caller caller, String owner, ResourceRequest.District asked) {
        DistrictOutline district =
                services.get("thermal", caller, DistrictOutline.class, "/districts/{id}", asked.districtId());
        requireOwner(owner, "district.districtId", asked.districtId(), district.organisation());
        List<String> known = district.blocks().stream().map(Block::id).toList();
        List<String> blocks = Objects.requireNonNullElse(asked.blocks(), known);
        if (blocks.size() > ResourceRequest.MOST_BLOCKS) {
            throw new InvalidInputException(
                    "district.blocks: the district has %d, and a resource may have %d; name some"
                            .formatted(blocks.size(), ResourceRequest.MOST_BLOCKS));
        }
        for (int i = 0; i < blocks.size(); i++) {
            if (!known.contains(blocks.get(i))) {
                throw new InvalidInputException(
                        "district.blocks[%d]: the district has no block %s; use ids from its blocks, such as %s"
                                .formatted(i, Texts.quote(blocks.get(i)), Texts.quote(known.get(0))));
            }
        }
        return new ResourceRequest.District(
                asked.districtId(), blocks.stream().distinct().toList());
    }

    /** An operator sees every organisation's uploads, but may not sell them as another's. */
    private static void requireOwner(String owner, String field, UUID id, String found) {
        if (!found.equals(owner)) {
            throw Problems.forbidden(
                    "%s: %s belongs to %s, and only its owner can enrol it; use that organisation's credentials"
                            .formatted(field, id, Texts.quote(found)));
        }
    }

    private static void checkSite(ResourceRequest.Site site) {
        BigDecimal reduceKw = Amount.POWER.check(site.reduceKw(), () -> "site.reduceKw");
        BigDecimal increaseKw = Amount.POWER.check(site.increaseKw(), () -> "site.increaseKw");
        if (reduceKw.signum() == 0 && increaseKw.signum() == 0) {
            throw new InvalidInputException(
                    "site: reduceKw and increaseKw are both 0; give what the site can shed or add");
        }
    }

    private static void checkCost(ResourceRequest.Cost cost) {
        Amount.PRICE.check(cost.startPricePerKw(), () -> "cost.startPricePerKw");
        Amount.SHARE.check(cost.surplusShare(), () -> "cost.surplusShare");
        for (int i = 0; i < cost.stages().size(); i++) {
            String place = "cost.stages[" + i + "]";
            Amount.SIZE.check(cost.stages().get(i).kw(), () -> place + ".kw");
            Amount.SLOPE.check(cost.stages().get(i).slope(), () -> place + ".slope");
        }
    }
}
