package org.coolflex.launcher;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.coolflex.launcher.stack.Credentials;
import org.coolflex.launcher.stack.DataFolder;
import org.coolflex.launcher.stack.Supervisor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts the stack. Commands that need a running stack mix this one in. */
@Command(
        name = "up",
        description = "Start PostgreSQL and the services, or those that have died, and wait until all are ready.")
public final class UpCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The gateway's port (default: 8080; 0 picks a free one).")
    private @Nullable Integer port;

    @Option(
            names = "--replicas",
            paramLabel = "N",
            description = "Processes for each service behind the gateway (default: 1).")
    private @Nullable Integer replicas;

    @Option(
            names = "--archive-classes",
            description = "Take most of a minute, once, to make every later start quicker.")
    private boolean archiveClasses;

    /** Starts whatever is not running, and returns the folder that holds the operator's credentials. */
    public DataFolder start() throws IOException, InterruptedException {
        DataFolder folder = data.folder();
        new Supervisor(folder).up(port, replicas, archiveClasses);
        return folder;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = start();
        System.out.printf(
                "API manual   %s/swagger-ui.html%nCredentials  %s%n",
                Credentials.read(folder).url(), folder.credentials());
        return 0;
    }
}
