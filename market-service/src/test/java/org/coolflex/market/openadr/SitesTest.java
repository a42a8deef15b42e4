package org.coolflex.market.openadr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.market.openadr.Clients.OPERATOR;
import static org.coolflex.market.openadr.Clients.SITE;
import static org.coolflex.testing.Vtn.refusal;

import org.coolflex.testing.Vtn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Enrolling an outside site through OpenADR alone. */
class SitesTest {
    private final Vtn north = Clients.aggregator();
    private final String ven = Clients.ven(north);

    @Test
    void enrolsAmendsPausesAndWithdrawsASite() {
        String path = "/resources/" + north.create("/resources", store(SITE));
        JsonNode site = Clients.enrolled(north).path(0);
        assertThat(site.path("name").asString()).isEqualTo("Cold store");
        assertThat(site.at("/site/reduceKw").asDouble()).isEqualTo(200);
        assertThat(site.at("/cost/startPricePerKw").asDouble()).isEqualTo(1.25);
        assertThat(site.at("/meter/timeZone").asString()).isEqualTo("America/New_York");
        assertThat(site.path("autoBid").asBoolean()).isTrue();

        north.put(path, store(SITE.replace("REDUCE", "INCREASE"))).expect(200);
        assertThat(Clients.enrolled(north).at("/0/site/increaseKw").asDouble()).isEqualTo(200);

        north.put(path, store("[]")).expect(200);
        assertThat(Clients.enrolled(north).at("/0/id")).isEqualTo(site.path("id"));
        assertThat(Clients.enrolled(north).at("/0/autoBid").asBoolean()).isFalse();

        north.delete(path).expect(200);
        assertThat(Clients.enrolled(north)).isEmpty();
    }

    @Test
    void deletingAVenWithdrawsItsSites() {
        north.create("/resources", store(SITE));

        north.delete("/vens/" + ven).expect(200);

        assertThat(north.ids("/resources")).isEmpty();
        assertThat(Clients.enrolled(north)).isEmpty();
    }

    @Test
    void anOperatorGrantsTargetsWithoutSeeingOrLosingThePrice() {
        String path = "/resources/" + north.create("/resources", store(SITE));
        ObjectNode seen = (ObjectNode) OPERATOR.get(path).expect(200);
        seen.putArray("targets").add("east");

        assertThat(OPERATOR.put(path, seen).expect(200).toString())
                .contains("REDUCE_KW")
                .doesNotContain("PRICE");
        assertThat(OPERATOR.get("/resources?venID=" + ven).text())
                .contains("east")
                .doesNotContain("PRICE");
        assertThat(north.get(path).text()).contains("PRICE_PER_KW");
        assertThat(Clients.enrolled(north).at("/0/cost/startPricePerKw").asDouble())
                .isEqualTo(1.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200          | -5       | attributes, REDUCE_KW
            200          | "200"    | "200" is not a number
            REDUCE_KW    | REDUCE   | REDUCE_KW: is missing
            PRICE_PER_KW | PRICE    | PRICE_PER_KW: there are 0 values
            1.25         | 1, 2     | PRICE_PER_KW: there are 2 values
            New_York     | Atlantis | "America/Atlantis" is not a time zone
            """)
    void refusesTermsThatAreWrongOrIncomplete(String good, String bad, String detail) {
        assertThat(refusal(400, north.post("/resources", store(SITE.replace(good, bad)))))
                .contains(detail);
        assertThat(north.ids("/resources")).isEmpty();
    }

    @Test
    void enrolsNothingWhenTheResourceIsRefused() {
        north.create("/resources", store("[]"));

        refusal(409, north.post("/resources", store(SITE)));

        assertThat(Clients.enrolled(north)).isEmpty();
    }

    private String store(String attributes) {
        return Clients.resource(ven, "Cold store", attributes);
    }
}
