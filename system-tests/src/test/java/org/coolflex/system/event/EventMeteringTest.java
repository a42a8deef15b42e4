package org.coolflex.system.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coolflex.system.event.Call.START;
import static org.coolflex.system.event.Call.part;
import static org.coolflex.system.event.Owner.USUAL_KW;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EventMeteringTest {
    private final Api operator = Running.STACK.operator();
    private final Owner owner = Owner.make(operator);

    @Test
    void aSiteIsHeldToItsSetpointsWhateverHistoryItSendsAfterwards() {
        String site = owner.site("Store", 100, 1, START);
        Call call = Call.post(operator, START, 100, List.of(site));
        call.reach("measuring");

        owner.report(site, START.minusDays(1), 24, USUAL_KW * 2);
        owner.report(site, START, 1, USUAL_KW, USUAL_KW - 80);

        assertThat(part(call.reach("settled"), "Store").path("deliveredKw").asDouble())
                .isEqualTo(40);
    }

    @Test
    void anIncreaseIsPaidAboveTheBaselineButNotAskedOfASiteThatExports() {
        Map<String, Object> offer = Map.of("increaseKw", 100);
        String store = owner.withHistory(owner.enrol("Store", "site", offer, Owner.cost(1, 100), true), START);
        String roof = owner.enrol("Roof", "site", offer, Owner.cost(1, 100), true);
        for (int back = 1; back <= 20; back++) {
            owner.report(roof, START.minusDays(back), 24, -300);
        }
        owner.report(store, START, 1, USUAL_KW + 70);

        JsonNode event = Call.post(operator, START, 200, List.of(store, roof), "direction", "increase")
                .reach("settled");

        assertThat(part(event, "Store").at("/signal/0/setpointKw").asInt()).isEqualTo(USUAL_KW + 100);
        assertThat(part(event, "Store").path("paidKw").asInt()).isEqualTo(70);
        assertThat(part(event, "Roof").path("reason").asString()).contains("export");
    }

    /** The district sheds 20 kW twice, and between the two it recovers at a tenth above its usual load. */
    @Test
    void theReboundOfOneEventDoesNotRaiseTheBaselineOfTheNext() {
        Map<String, Object> block = Map.of("districtId", owner.uploadDistrict(), "blocks", List.of("block-1"));
        OffsetDateTime first = START.minusHours(5);
        String district = owner.withHistory(owner.enrol("Town", "district", block, Owner.cost(1, 20), true), first);
        double rebound = USUAL_KW * 1.1;
        owner.report(district, first, 6, USUAL_KW - 20, rebound, rebound, rebound, USUAL_KW, USUAL_KW - 20);

        for (OffsetDateTime start : List.of(first, START)) {
            JsonNode event = Call.post(operator, start, 20, List.of(district)).reach("settled");
            assertThat(part(event, "Town").path("deliveredKw").asDouble()).isEqualTo(20);
        }
    }
}
