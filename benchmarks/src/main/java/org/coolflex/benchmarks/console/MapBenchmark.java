package org.coolflex.benchmarks.console;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.util.List;
import java.util.Map;
import org.coolflex.testing.Api;
import org.coolflex.testing.Chromium;
import org.coolflex.testing.LocalStack;

/** The console's map at 50,000 generated buildings, in headless Chromium without a graphics card. */
public final class MapBenchmark {
    private static final String START = "2025-07-18T00:00-05:00";

    /** Makes one move in each of 120 frames, and returns the median and 95th percentile of the time between frames. */
    private static final String FRAMES = """
            async () => {
              const canvas = document.querySelector("building-map canvas");
              const slider = document.querySelector("[type=range]");
              const press = key => canvas.dispatchEvent(new KeyboardEvent("keydown", {key}));
              const {left, top, width, height} = canvas.getBoundingClientRect();
              const wheel = deltaY => canvas.dispatchEvent(
                new WheelEvent("wheel", {deltaY, clientX: left + width / 2, clientY: top + height / 2}));
              const gapsMs = [];
              await new Promise(requestAnimationFrame);
              for (let frame = 0, last = performance.now(); frame < 120; frame++) {
                %s;
                await new Promise(requestAnimationFrame);
                gapsMs.push(performance.now() - last);
                last = performance.now();
              }
              gapsMs.sort((a, b) => a - b);
              return `${gapsMs[60].toFixed(1)} ms, ${gapsMs[114].toFixed(1)} ms`;
            }""";

    private static final String PAN = "press(frame % 8 < 4 ? 'ArrowLeft' : 'ArrowRight')";
    private static final String ZOOM = "wheel(frame < 60 ? -25 : 25)";
    private static final String SLIDE = "slider.value = frame % 48; slider.dispatchEvent(new Event('input'))";

    /** The plain way, at its cheapest: a square path for each building. */
    private static final String BASELINE = """
            const context = canvas.getContext("2d");
            for (let i = 0; i < 50_000; i++) {
              context.fillStyle = ["#0072b2", "#e69f00"][(i + frame) % 2];
              context.fill(new Path2D(`M${(i % 224) * 2.1} ${(i / 224) * 2.1}h1.5v1.5h-1.5z`));
            }""";

    private MapBenchmark() {}

    public static void main(String[] arguments) {
        try (LocalStack stack = LocalStack.start()) {
            measure(stack.operator());
        }
    }

    private static void measure(Api api) {
        String district = api.create(
                "/districts",
                api.get("/examples/district?buildings=50000&blocks=200").text());
        String weather = api.create(
                "/weather", api.get("/examples/weather?start=" + START).text());
        long before = System.nanoTime();
        api.run(
                "/heat-studies",
                Map.of(
                        "districtId",
                        district,
                        "weatherId",
                        weather,
                        "start",
                        START,
                        "reportMinutes",
                        30,
                        "frames",
                        true));
        System.out.printf("The day with its 48 frames is simulated in %.1f s%n", (System.nanoTime() - before) / 1e9);

        try (Playwright playwright = Playwright.create(new Playwright.CreateOptions().setEnv(Chromium.ENVIRONMENT))) {
            Browser browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(Chromium.program())
                            .setArgs(Chromium.FLAGS));
            for (int pixelRatio = 1; pixelRatio <= 2; pixelRatio++) {
                System.out.printf("A window of 1366 by 768, at a pixel ratio of %d%n", pixelRatio);
                try (Page page = browser.newPage(
                        new Browser.NewPageOptions().setViewportSize(1366, 768).setDeviceScaleFactor(pixelRatio))) {
                    String code = api.post("/sign-in-codes", "")
                            .expect(200)
                            .path("code")
                            .asString();
                    page.navigate(api.url() + "/console/districts/" + district + "#code=" + code);
                    drive(page);
                }
            }
        }
    }

    private static void drive(Page page) {
        for (String part : List.of("building-map canvas", "[type=range]")) {
            page.locator(part).waitFor();
            System.out.printf(
                    "  %s is shown after %s s%n", part, page.evaluate("(performance.now() / 1000).toFixed(1)"));
        }
        System.out.println("  Between frames, median and 95th percentile (target 33 ms; the screen allows 16.7):");
        report(page, "zooming in 40 times and out again", ZOOM);
        for (int zoom = 1; zoom <= 16; zoom *= 4) {
            report(page, "panning at zoom " + zoom, PAN);
            report(page, "sliding at zoom " + zoom, SLIDE);
            page.getByLabel("Zoom in").dblclick();
        }
        report(page, "baseline: a path for each building", BASELINE);
    }

    private static void report(Page page, String what, String move) {
        System.out.printf("    %-36s %s%n", what, page.evaluate(FRAMES.formatted(move)));
    }
}
