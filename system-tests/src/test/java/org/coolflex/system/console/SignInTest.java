package org.coolflex.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.assertj.core.api.Assertions;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class SignInTest {
    @RegisterExtension
    private final Tab tab = new Tab();

    @Test
    void theKeyboardAloneSignsInAfterAWrongSecretAndOutAgain() {
        Page page = tab.page();
        JsonNode operator = Running.STACK.credentials();
        page.navigate("/");

        assertThat(tab.field("Client ID")).isFocused();
        page.keyboard().insertText(operator.path("clientId").asString());
        page.keyboard().press("Tab");
        page.keyboard().insertText(operator.path("clientSecret").asString() + "x");
        page.keyboard().press("Enter");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("do not match a client");
        tab.expectRefusal(401);
        page.keyboard().press("Backspace");
        page.keyboard().press("Enter");

        assertThat(page.locator("h1")).hasText("Districts");
        assertThat(page.locator("h1")).isFocused();
        Assertions.assertThat(page.evaluate("JSON.stringify([localStorage, sessionStorage])")
                        .toString())
                .doesNotContain(operator.path("clientSecret").asString());
        page.keyboard().press("Shift+Tab");
        page.keyboard().press("Enter");
        assertThat(page).hasTitle("Sign in · Coolflex");
        page.reload();
        assertThat(page).hasTitle("Sign in · Coolflex");
    }

    @Test
    void aLinkSignsInOnceAndLeavesNoCodeInTheAddress() {
        Page page = tab.page();
        String link = "/console/clients#code="
                + Running.STACK
                        .operator()
                        .post("/sign-in-codes", "")
                        .expect(200)
                        .path("code")
                        .asString();

        page.navigate(link);
        assertThat(page).hasTitle("Clients · Coolflex");
        assertThat(page).hasURL("/console/clients");
        page.reload();
        tab.button("Sign out").click();

        page.navigate(link);
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("That link has been used");
        tab.expectRefusal(400);
        tab.upload(
                "Or use a credentials file",
                "operator.json",
                Running.STACK.credentials().toString());
        assertThat(page).hasTitle("Clients · Coolflex");
    }

    @Test
    void aSessionEndsWithItsTokenOrItsClient() {
        Page page = tab.page();
        page.clock().install();
        tab.signIn("/console/districts", "expiring", "viewer");
        page.clock().fastForward("01:00:00");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("Your session has ended");

        Api client = tab.signIn("/console/districts", "revoked", "viewer");
        assertThat(page.getByText("No districts yet")).isVisible();
        Running.STACK
                .operator()
                .delete("/clients/"
                        + client.get("/clients").expect(200).at("/items/0/id").asString());
        page.reload();
        assertThat(page.getByText("Your session has ended")).isVisible();
        tab.expectRefusal(401);
    }

    @Test
    void onlyAnOperatorHasTheClientsPage() {
        tab.signIn("/console/clients", "north", "aggregator");
        assertThat(tab.page().locator("h1")).hasText("No such page");
        assertThat(tab.link("Clients")).hasCount(0);
        tab.button("Sign out").click();

        tab.signIn("/console/clients", "grid", "operator");
        tab.field("Name").fill("Wall display");
        tab.field("Organisation").fill("south");
        tab.button("Make client").click();
        Api made = Api.at(Running.STACK.url())
                .signIn(
                        tab.value("Client ID").innerText(),
                        tab.value("Client secret").innerText());
        made.get("/clients").expect(200);
        tab.page().locator("tr:has-text('Wall display') button").first().click();
        tab.named(AriaRole.DIALOG, "Revoke Wall display?")
                .getByText("Revoke")
                .last()
                .click();
        assertThat(tab.value("Client secret")).hasCount(0);
        made.get("/clients").problem(401);
    }

    @Test
    void theConsoleHasAStrictPolicyAndTheApiReferenceStillRuns() {
        Page page = tab.page();
        Assertions.assertThat(page.navigate("/").headerValue("Content-Security-Policy"))
                .contains("default-src 'none'", "require-trusted-types-for 'script'")
                .doesNotContain("unsafe");

        page.navigate("/swagger-ui.html");
        assertThat(tab.link("Allocations")).isVisible();
    }
}
