package org.coolflex.launcher.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.coolflex.launcher.DataOption;
import org.coolflex.launcher.Failure;
import org.coolflex.launcher.stack.DataFolder;
import org.coolflex.launcher.stack.StackData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Makes a new stack from a backup. */
@Command(name = "restore", description = "Put a backup into a new data folder. It overwrites nothing.")
public final class RestoreCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Parameters(paramLabel = "FILE", description = "A file that backup made.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = data.folder();
        var stack = new StackData(folder);
        try (BackupFile backup = BackupFile.open(file)) {
            var restore = new Restore(backup, StackData::migration);
            stack.create(database -> {
                restore.into(database);
                for (Map.Entry<String, String> secret :
                        backup.contents().secrets().entrySet()) {
                    stack.putSecret(secret.getKey(), secret.getValue());
                }
                database.commit();
            });
            System.out.printf(
                    "Restored the backup of %s into %s; start it with ./coolflex up%n",
                    backup.contents().takenAt(), folder.root());
        } catch (SQLException e) {
            throw new Failure("Nothing was restored. PostgreSQL said: " + e.getMessage());
        }
        return 0;
    }
}
