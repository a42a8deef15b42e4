package org.coolflex.market.openadr.bridge;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.market.money.Amount;
import org.coolflex.market.openadr.message.ValuesMap;
import org.coolflex.market.openadr.message.VenResource;
import org.coolflex.market.resource.ResourceRequest;
import org.coolflex.platform.json.Expected;
import tools.jackson.databind.JsonNode;

/** Reads an outside site's terms from a resource's attributes. OpenADR has no standard names for any of them. */
public final class SiteAttributes {
    private static final String REDUCE = "REDUCE_KW";
    private static final String INCREASE = "INCREASE_KW";
    private static final String PRICE = "PRICE_PER_KW";
    private static final String ZONE = "TIME_ZONE";
    private static final BigDecimal USUAL_SHARE = new BigDecimal("0.5");

    static final String NEEDED = REDUCE + " or " + INCREASE + ", " + PRICE + " and " + ZONE;

    private final VenResource resource;

    public SiteAttributes(VenResource resource) {
        this.resource = resource;
    }

    /** The resource without its price, which is a bid and so closed to operators. */
    public VenResource withoutPrice() {
        return with(all().filter(attribute -> !attribute.type().equals(PRICE)));
    }

    /** The resource with the price of an earlier version, if it offers capacity and gives no price itself. */
    public VenResource withPriceOf(VenResource earlier) {
        return offers() && named(PRICE).isEmpty()
                ? with(Stream.concat(all(), new SiteAttributes(earlier).named(PRICE).stream()))
                : resource;
    }

    /** Empty for a resource that offers nothing. */
    Optional<ResourceRequest> terms() {
        if (!offers() && named(PRICE).isEmpty()) {
            return Optional.empty();
        }
        var site = new ResourceRequest.Site(capacity(REDUCE), capacity(INCREASE));
        if (site.reduceKw().signum() == 0 && site.increaseKw().signum() == 0) {
            throw refusal(REDUCE, "is missing or 0; give the kW that the site can shed, or " + INCREASE);
        }
        var cost = new ResourceRequest.Cost(number(PRICE, Amount.PRICE), List.of(), USUAL_SHARE);
        return Optional.of(new ResourceRequest(
                resource.resourceName(), null, null, site, cost, new ResourceRequest.Meter(zone(), null), true));
    }

    private boolean offers() {
        return !named(REDUCE).isEmpty() || !named(INCREASE).isEmpty();
    }

    private BigDecimal capacity(String type) {
        return named(type).isEmpty() ? BigDecimal.ZERO : number(type, Amount.POWER);
    }

    private BigDecimal number(String type, Amount amount) {
        JsonNode value = single(type);
        if (!value.isNumber()) {
            throw refusal(type, Texts.quote(value.asString("")) + " is not a number; give one without quotes");
        }
        return amount.check(value.decimalValue(), () -> "attributes, " + type);
    }

    private ZoneId zone() {
        String name = single(ZONE).asString("");
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw refusal(ZONE, Texts.quote(name) + " is not " + Expected.of(ZoneId.class));
        }
    }

    private JsonNode single(String type) {
        List<JsonNode> values =
                named(type).stream().flatMap(each -> each.values().stream()).toList();
        if (values.size() != 1) {
            throw refusal(type, "there are %d values; give exactly one each of %s".formatted(values.size(), NEEDED));
        }
        return values.get(0);
    }

    private List<ValuesMap> named(String type) {
        return all().filter(attribute -> attribute.type().equals(type)).toList();
    }

    private Stream<ValuesMap> all() {
        return Stream.ofNullable(resource.attributes()).flatMap(List::stream);
    }

    private VenResource with(Stream<ValuesMap> attributes) {
        return new VenResource(resource.resourceName(), resource.venID(), resource.targets(), attributes.toList());
    }

    private static InvalidInputException refusal(String type, String fault) {
        return new InvalidInputException("attributes, " + type + ": " + fault);
    }
}
