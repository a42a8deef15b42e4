package org.coolflex.launcher;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.coolflex.launcher.stack.DataFolder;
import org.coolflex.launcher.stack.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Stops the stack. */
@Command(name = "down", description = "Stop what up started. The data stays.")
final class DownCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = data.folder();
        boolean ran = new Supervisor(folder).down();
        System.out.println(
                ran ? "Stopped. The data stays in " + folder.root() : "Nothing is running from " + folder.root());
        return 0;
    }
}
