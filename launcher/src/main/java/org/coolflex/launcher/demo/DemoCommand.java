package org.coolflex.launcher.demo;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.coolflex.launcher.UpCommand;
import org.coolflex.launcher.api.ApiClient;
import org.coolflex.launcher.stack.Credentials;
import org.coolflex.launcher.stack.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows the main job from end to end, through the public API alone. */
@Command(name = "demo", description = "Start the stack, then plan an order for a generated district.")
public final class DemoCommand implements Callable<Integer> {
    @Mixin
    private UpCommand up = new UpCommand();

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = up.start();
        ApiClient api = ApiClient.signIn(Credentials.read(folder));
        String allocation = api.url() + "/api/v1/allocations/" + new AllocationDemo(api).run();
        System.out.printf("""

                Where to look
                  The plan                  %1$s
                  Each building's schedule  %1$s/schedule
                  The API, to try           %2$s/swagger-ui.html
                  Credentials for all three %3$s

                The stack keeps running; ./coolflex down stops it.
                """, allocation, api.url(), folder.credentials());
        return 0;
    }
}
