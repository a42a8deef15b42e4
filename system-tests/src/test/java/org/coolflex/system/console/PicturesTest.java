package org.coolflex.system.console;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Follows a newcomer from an empty console to a plan, and leaves the manual's pictures in {@code target}. */
class PicturesTest {
    private static final String BLUE = "#0072b2";

    @RegisterExtension
    private final Tab tab = new Tab();

    @Test
    void generatedDataFillsPagesThatFitALaptopAndATablet() {
        tab.signIn("/console/districts", "Generated example", "aggregator");

        tab.button("Try generated data").click();
        tab.expectDrawn("District's power", BLUE);
        photograph("console-map.png", 785);

        tab.link("Plan an order").click();
        tab.field("By (kW)").fill("10000");
        tab.button("Add an order").click();
        tab.field("By (kW)").last().fill("10000");
        tab.expectFit();
        tab.button("Plan").click();
        tab.expectDrawn("Payouts", BLUE);
        photograph("console-plan.png", 952);
    }

    private void photograph(String name, int height) {
        tab.expectFit();
        Page page = tab.page();
        page.setViewportSize(page.viewportSize().width, height);
        page.mouse().move(0, 0);
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", name)));
    }
}
