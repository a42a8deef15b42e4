package org.coolflex.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FleetPagesTest {
    private static final String DROP = "Drop a fleet here, or choose a file";
    private static final String HEADER =
            "unit_id,setpoint_c,indoor_c,power_kw,resistance_k_per_kw,capacity_kj_per_k,eer\n";
    private static final String CURVE = "Capacity against duration";
    private static final String MIXTURE = "Mixture over the survey";
    private static final String POWER = "Power against the target";
    private static final String BLUE = "#0072b2";
    private static final String ORANGE = "#e69f00";

    @RegisterExtension
    private final Tab tab = new Tab();

    private final String organisation = "fleets-" + UUID.randomUUID();

    /**
     * A room with R = 2 K/kW, RC = 2 h and an eer of 3 warms by its 2 K if it sheds 1 / (3 (1 − exp(−t / 2 h))) kW. That
     * is 0.8472 kW for one hour, and 0.5273 kW for two.
     */
    @Test
    void drawsTheCapacityOfAnUploadedFleetAsTheClosedFormHasIt() {
        tab.signIn("/console/fleets", organisation, "aggregator");
        tab.field("Outdoors at the readings (°C)").fill("36");
        tab.upload(DROP, "flats.csv", HEADER + "flat-1,cool,24,2,2,3600,3\n");
        assertThat(tab.page().getByRole(AriaRole.ALERT)).containsText("row 2, setpoint_c");
        tab.expectRefusal(400);
        tab.upload(
                DROP,
                "<b>flats.csv",
                IntStream.range(0, 100)
                        .mapToObj(unit -> "flat-" + unit + ",24,24,2,2,3600,3")
                        .collect(Collectors.joining("\n", HEADER, "")));

        assertThat(tab.named(AriaRole.HEADING, "<b>flats")).isVisible();
        tab.field("For (minutes)").first().fill("60");
        tab.button("Evaluate").click();

        assertThat(tab.value("Capacity")).hasText("84.72 kW");
        assertThat(tab.card(MIXTURE)).containsText("No unit had to be estimated");
        tab.expectDrawn(CURVE, BLUE);
        Assertions.assertThat(tab.numbers(CURVE))
                .startsWith(List.of("Series", "Duration (minutes)", "Capacity (kW)"))
                .contains(List.of("Capacity", "120", "52.73"), List.of("95% interval", "120", "52.73 to 52.73"));

        tab.button("Sign out").click();
        tab.signIn("/console/fleets", organisation, "viewer");
        tab.link("<b>flats").click();
        assertThat(tab.card("Evaluations")).containsText("Shed for 60 min at 36 °C");
        assertThat(tab.page().locator("main form, main input, main button")).hasCount(0);
    }

    /** The generated fleet has three kinds of room, and 1% of it is surveyed. */
    @Test
    void drawsTheMixtureOverTheSurveyOfAGeneratedFleet() {
        tab.signIn("/console/fleets", organisation, "aggregator");
        tab.field("Units").fill("15000");
        tab.button("Generate").click();
        tab.page().getByText("Estimation").click();
        tab.field("Components").fill("3");
        tab.button("Evaluate").click();

        assertThat(tab.card(MIXTURE)).containsText("150 surveyed units");
        tab.expectDrawn(MIXTURE, BLUE);
        tab.expectDrawn(MIXTURE, ORANGE);
        tab.expectFit();
        List<List<String>> units = tab.numbers(MIXTURE).stream().skip(1).toList();
        Assertions.assertThat(units).hasSize(150).extracting(row -> row.get(0)).containsOnly("1", "2", "3");
        Assertions.assertThat(units)
                .allMatch(row -> number(row.get(3)) <= number(row.get(1)), "sheds no more than it draws");
    }

    @Test
    void drawsAControlRunAgainstItsTargetOnTheSitesClock() {
        tab.signIn("/console/fleets", organisation, "aggregator");
        tab.field("Kind").selectOption("on-off-skewed");
        tab.field("Units").fill("2000");
        tab.button("Generate").click();
        tab.field("By (kW)").fill("150");
        tab.field("From").fill("2025-07-18T13:00");
        tab.field("Site's time zone").fill("Asia/Shanghai");
        tab.field("For (minutes)").last().fill("20");
        tab.button("Run").click();

        assertThat(tab.value("Outcome")).hasText("Met");
        assertThat(tab.value("Units out of band")).hasText("0");
        tab.expectDrawn(POWER, BLUE);
        tab.expectDrawn(POWER, ORANGE);
        List<List<String>> steps = tab.numbers(POWER);
        Assertions.assertThat(steps.get(0))
                .containsExactly("Time (UTC+08:00)", "Baseline (kW)", "Fleet (kW)", "Target (kW)");
        List<String> tenMinutesIn = steps.get(61);
        double targetKw = number(tenMinutesIn.get(1)) - 150;
        Assertions.assertThat(tenMinutesIn.get(0)).isEqualTo("18 Jul, 13:10–13:10:10");
        Assertions.assertThat(number(tenMinutesIn.get(3))).isCloseTo(targetKw, within(1.0));
        Assertions.assertThat(number(tenMinutesIn.get(2))).isCloseTo(targetKw, within(0.03 * 150));

        tab.link("Change and run again").click();
        assertThat(tab.field("From")).hasValue("2025-07-18T13:00");
        tab.field("By (kW)").fill("90000");
        tab.button("Run").click();
        assertThat(tab.value("Outcome")).hasText("Short");
    }

    private static double number(String cell) {
        return Double.parseDouble(cell.replace(",", "").replace('−', '-'));
    }
}
