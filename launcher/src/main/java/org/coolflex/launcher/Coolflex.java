package org.coolflex.launcher;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Locale;
import org.coolflex.launcher.backup.BackupCommand;
import org.coolflex.launcher.backup.RestoreCommand;
import org.coolflex.launcher.cases.CasesCommand;
import org.coolflex.launcher.demo.DemoCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code coolflex} command. */
@Command(
        name = "coolflex",
        description = "Runs Coolflex on this machine.",
        subcommands = {
            UpCommand.class,
            DemoCommand.class,
            StatusCommand.class,
            DownCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CasesCommand.class,
            InitCommand.class
        })
public final class Coolflex {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        var command = new CommandLine(new Coolflex()).setExecutionExceptionHandler((failure, line, parsed) -> {
            if (!(failure instanceof Failure || failure instanceof IOException)) {
                throw failure;
            }
            System.err.println("coolflex: " + explain(failure));
            return 1;
        });
        System.exit(command.execute(arguments));
    }

    private static String explain(Exception failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "You may not use " + denied.getFile()
                    + "; run as its owner, or choose a place of your own (--data moves the stack's folder)";
        }
        return failure instanceof Failure ? String.valueOf(failure.getMessage()) : failure.toString();
    }
}
