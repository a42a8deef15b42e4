package org.coolflex.launcher;

import java.io.IOException;
import java.nio.file.Path;
import org.coolflex.launcher.stack.DataFolder;
import org.coolflex.launcher.stack.Service;
import picocli.CommandLine.Option;

/** The {@code --data} flag of every command. */
public final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the stack keeps its data (default: .coolflex beside the coolflex script).")
    private Path path = Service.home().resolve(".coolflex");

    public DataFolder folder() throws IOException {
        return DataFolder.at(path);
    }
}
