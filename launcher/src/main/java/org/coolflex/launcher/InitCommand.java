package org.coolflex.launcher;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.coolflex.launcher.stack.DataFolder;
import org.coolflex.launcher.stack.Secrets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes a stack's secrets for something else to start it, as Compose does. */
@Command(
        name = "init",
        description = "Only make the secrets and the first operator's credentials, if they are missing.")
final class InitCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Option(names = "--url", description = "The gateway's address, as clients see it (default: ${DEFAULT-VALUE}).")
    private String url = "http://127.0.0.1:8080";

    @Override
    public Integer call() throws IOException {
        DataFolder folder = data.folder();
        new Secrets(folder).ensure(url);
        System.out.println("The first operator's credentials are in " + folder.credentials());
        return 0;
    }
}
