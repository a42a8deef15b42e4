package org.coolflex.launcher.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.coolflex.launcher.DataOption;
import org.coolflex.launcher.Failure;
import org.coolflex.launcher.stack.StackData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Saves all that a stack stores. */
@Command(name = "backup", description = "Save the data, keys and secrets in one file, while the stack runs or not.")
public final class BackupCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Parameters(paramLabel = "FILE", description = "The zip file to make.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(file)) {
            throw new Failure(file + " exists, and nothing is overwritten; give the name of a new file");
        }
        if (!Files.isDirectory(file.resolveSibling("."))) {
            throw new Failure("There is no folder " + file.getParent());
        }
        var stack = new StackData(data.folder());
        try {
            stack.read(database -> Backup.write(database, StackData.schemas(), stack.secrets(), file));
        } catch (SQLException e) {
            throw new Failure("No backup was made. PostgreSQL said: " + e.getMessage());
        }
        System.out.printf(
                "Saved %,d kB in %s. It holds the stack's keys, so keep it as you would a password.%n",
                Files.size(file) / 1000, file);
        return 0;
    }
}
