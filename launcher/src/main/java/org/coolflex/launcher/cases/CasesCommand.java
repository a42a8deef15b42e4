package org.coolflex.launcher.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.Callable;
import org.coolflex.launcher.Failure;
import org.coolflex.launcher.UpCommand;
import org.coolflex.launcher.api.ApiClient;
import org.coolflex.launcher.stack.Credentials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the six cases of Zhang, Hui and Song on a user's files, through the public API alone. */
@Command(name = "cases", description = "Compare the paper's six cases on a district, starting the stack if need be.")
public final class CasesCommand implements Callable<Integer> {

    @Mixin
    private UpCommand up = new UpCommand();

    @Option(names = "--district", required = true, paramLabel = "FILE", description = "Building footprints.")
    private Path district = Path.of("");

    @Option(names = "--weather", required = true, paramLabel = "FILE", description = "An EPW file or a weather table.")
    private Path weather = Path.of("");

    @Option(
            names = "--start",
            required = true,
            paramLabel = "TIME",
            description = "The midnight that begins the day, such as 2025-07-18T00:00-05:00.")
    private OffsetDateTime start = OffsetDateTime.MIN;

    @Option(names = "--blocks", paramLabel = "N", description = "How many blocks to form, if the file names none.")
    private @Nullable Integer blocks;

    @Option(
            names = "--order-kw",
            paramLabel = "KW",
            description =
                    "So much more from 11:00 to 14:00, and less from 18:00 to 21:00 (default: a fifth of the peak).")
    private @Nullable Double orderKw;

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (Path file : List.of(district, weather)) {
            if (!Files.isRegularFile(file)) {
                throw new Failure("There is no file " + file.toAbsolutePath());
            }
        }
        ApiClient api = ApiClient.signIn(Credentials.read(up.start()));
        var study = new Study(api, start);
        try {
            CasesReport.print(study.run(district, blocks, weather, orderKw));
        } finally {
            study.deleteAll();
        }
        return 0;
    }
}
