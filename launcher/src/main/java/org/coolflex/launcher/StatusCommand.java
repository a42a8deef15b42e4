package org.coolflex.launcher;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.coolflex.launcher.stack.DataFolder;
import org.coolflex.launcher.stack.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;

/** Shows the stack's processes. */
@Command(name = "status", description = "Show each process and whether it is ready.")
final class StatusCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = data.folder();
        List<Supervisor.Status> all = new Supervisor(folder).status();
        if (json) {
            System.out.println(
                    JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(all));
        } else if (all.isEmpty()) {
            System.out.println("Nothing is running from " + folder.root() + "; start it with ./coolflex up");
        } else {
            String row = "%-20s %8s %6s  %s%n";
            System.out.printf(row, "NAME", "PID", "PORT", "STATE");
            for (Supervisor.Status one : all) {
                String unready = one.pid() == null ? "stopped; ./coolflex up starts it again" : "not ready";
                System.out.printf(
                        row, one.name(), Objects.toString(one.pid(), "-"), one.port(), one.ready() ? "ready" : unready);
            }
        }
        return 0;
    }
}
