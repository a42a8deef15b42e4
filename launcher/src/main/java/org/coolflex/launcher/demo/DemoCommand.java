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
@Command(name = "demo", description = "Start the stack, then plan an order and rehearse an event on generated data.")
public final class DemoCommand implements Callable<Integer> {
    @Mixin
    private UpCommand up = new UpCommand();

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = up.start();
        ApiClient api = ApiClient.signIn(Credentials.read(folder));
        AllocationDemo.Made plan = new AllocationDemo(api).run();
        String allocation = api.url() + "/api/v1/allocations/" + plan.allocationId();
        String event = new RehearsalDemo(api).run(plan);
        String code = api.post("/sign-in-codes", new byte[0]).path("code").asString();
        String link = api.url() + "/console/allocations/" + plan.allocationId() + "#code=" + code;
        System.out.printf("""

                See it in the console; this link signs you in once, within ten minutes
                  %5$s

                Where else to look
                  The plan                  %1$s
                  Each building's schedule  %1$s/schedule
                  The rehearsal             %2$s/api/v1/events/%4$s
                  The API, to try           %2$s/swagger-ui.html
                  Credentials               %3$s

                The stack keeps running; ./coolflex down stops it.
                """, allocation, api.url(), folder.credentials(), event, link);
        return 0;
    }
}
