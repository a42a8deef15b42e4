package org.coolflex.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The browser that is installed on this machine. None is ever downloaded. */
public final class Chromium {
    /** For Playwright's driver. */
    public static final Map<String, String> ENVIRONMENT = Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");

    /** Playwright's own flags turn off the browser's other calls home. */
    public static final List<String> FLAGS = List.of("--disable-gpu", "--disable-quic");

    private static final String SETTING = "COOLFLEX_CHROMIUM";
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");

    private Chromium() {}

    /** Returns the program, or skips the calling test and says why. */
    public static Path program() {
        return Optional.ofNullable(System.getenv(SETTING))
                .map(Path::of)
                .orElseGet(() -> Programs.require(
                        NAMES, "the browser tests need Chromium on the PATH, or its path in " + SETTING));
    }
}
