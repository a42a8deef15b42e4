package org.coolflex.system.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.Chromium;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import tools.jackson.databind.JsonNode;

/**
 * A fresh browser profile for each test, which finds things as a person does: by role and label. The test fails if the
 * browser logs any error that it did not expect, and a breach of the content security policy is one.
 */
final class Tab implements BeforeEachCallback, AfterEachCallback {
    /** Far from every site in the tests, so that a time shown on the browser's clock would be noticed. */
    private static final String BROWSER_ZONE = "Pacific/Auckland";

    private static final int PATIENCE_MS = 60_000;
    private static final int LAPTOP_WIDTH = 1366;
    private static final int LAPTOP_HEIGHT = 768;
    private static final int[] WIDTHS = {768, LAPTOP_WIDTH};
    private static final int SETTLING_MS = 400;
    private static Browser browser;

    private final List<String> errors = new ArrayList<>();
    private Page page;

    @Override
    public void beforeEach(ExtensionContext test) {
        if (browser == null) {
            var launch = new BrowserType.LaunchOptions()
                    .setExecutablePath(Chromium.program())
                    .setArgs(Chromium.FLAGS);
            // The driver, and the browser with it, ends when this JVM closes its pipe.
            browser = Playwright.create(new Playwright.CreateOptions().setEnv(Chromium.ENVIRONMENT))
                    .chromium()
                    .launch(launch);
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        }
        page = browser.newContext(new Browser.NewContextOptions()
                        .setBaseURL(Running.STACK.url())
                        .setTimezoneId(BROWSER_ZONE)
                        .setViewportSize(LAPTOP_WIDTH, LAPTOP_HEIGHT))
                .newPage();
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    /** A test that failed leaves a picture of the page in {@code target}. */
    @Override
    public void afterEach(ExtensionContext test) {
        if (page == null) {
            return;
        }
        if (test.getExecutionException().isPresent()) {
            photograph(test.getRequiredTestMethod().getName());
        }
        addToAlbum();
        page.context().close();
        assertThat(errors).as("errors in the browser's console").isEmpty();
    }

    private void photograph(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Path.of("target", name + ".png"))
                .setFullPage(true));
    }

    /** With {@code -Dpictures}, keeps how each page looks on a tablet and a laptop before the test goes on. */
    private void addToAlbum() {
        if (!Boolean.getBoolean("pictures")) {
            return;
        }
        for (int width : WIDTHS) {
            page.setViewportSize(width, LAPTOP_HEIGHT);
            page.waitForTimeout(SETTLING_MS);
            String route = URI.create(page.url()).getPath().replaceAll("[-0-9a-f]{36}", "id");
            photograph("pictures/" + width + route.replace('/', '-'));
        }
    }

    Page page() {
        return page;
    }

    /** Makes a client, opens the address, signs in there, and returns the same client for calls beside the browser. */
    Api signIn(String address, String organisation, String role) {
        JsonNode client = Running.STACK
                .operator()
                .post("/clients", Map.of("name", role, "organisation", organisation, "role", role))
                .expect(201);
        String id = client.path("clientId").asString();
        String secret = client.path("clientSecret").asString();
        page.navigate(address);
        field("Client ID").fill(id);
        field("Client secret").fill(secret);
        button("Sign in").click();
        button("Sign out").waitFor();
        return Api.at(Running.STACK.url()).signIn(id, secret);
    }

    /** Chromium logs every answer of 400 or more. This expects one that the test has provoked, and forgives it. */
    void expectRefusal(int status) {
        Predicate<String> refusal = error -> error.contains("responded with a status of " + status);
        page.waitForCondition(() -> errors.stream().anyMatch(refusal));
        errors.removeIf(refusal);
    }

    void upload(String label, String fileName, String content) {
        field(label).setInputFiles(new FilePayload(fileName, "text/plain", content.getBytes(StandardCharsets.UTF_8)));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator button(String name) {
        addToAlbum();
        return named(AriaRole.BUTTON, name);
    }

    Locator link(String name) {
        addToAlbum();
        return named(AriaRole.LINK, name);
    }

    /** A card or a chart, by its title. */
    Locator card(String title) {
        return named(AriaRole.REGION, title);
    }

    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** One of a result's key numbers, or of its facts. */
    Locator value(String label) {
        return page.locator("dt")
                .getByText(label, new Locator.GetByTextOptions().setExact(true))
                .locator("+ dd");
    }

    /** Waits until the card's canvas holds pixels of a colour such as {@code #0072b2}. */
    void expectDrawn(String title, String colour) {
        page.waitForCondition(
                () -> (boolean) card(title).locator("canvas").first().evaluate("""
                (canvas, colour) => {
                  const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width || 1, canvas.height || 1);
                  const wanted = [1, 3, 5].map(at => parseInt(colour.slice(at, at + 2), 16));
                  let found = 0;
                  for (let i = 0; i < data.length; i += 4) {
                    found += wanted.every((part, c) => Math.abs(data[i + c] - part) <= 2);
                  }
                  return found >= 20;
                }""", colour));
    }

    /** Waits until the page and its drawings fit an upright tablet, and then a laptop again. */
    void expectFit() {
        for (int width : WIDTHS) {
            page.setViewportSize(width, LAPTOP_HEIGHT);
            page.waitForCondition(() -> (boolean) page.evaluate("""
                    document.documentElement.scrollWidth <= innerWidth
                      && [...document.querySelectorAll("canvas")].every(it => it.width === it.parentElement.clientWidth)"""));
        }
    }

    /** Turns a chart into its table, and returns the cells row by row, the headings first. */
    List<List<String>> numbers(String title) {
        card(title)
                .getByLabel("Table", new Locator.GetByLabelOptions().setExact(true))
                .check();
        return card(title).locator("tr").allInnerTexts().stream()
                .map(row -> List.of(row.split("\t")))
                .toList();
    }
}
