package org.driftgate.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses the arguments, runs one subcommand, and turns every failure into one message and exit code 2. */
@Command(
        name = "driftgate",
        description = "Checks a model's predictions with sequential monitors, and gates its promotion.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footer = "%nExit codes: 0 PASS or WARN, 1 FAIL, 2 error, 3 INCONCLUSIVE.")
public final class Main {
    static final int ERROR = 2;
    static final Charset CONSOLE = Charset.forName(System.getProperty("native.encoding"));

    private static final Map<String, Supplier<Object>> SUBCOMMANDS = subcommands();

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, new PrintWriter(System.out, true, CONSOLE), new PrintWriter(System.err, true, CONSOLE)));
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        var line = new CommandLine(new Main());
        // Reading a subcommand's annotations costs start-up time, so only the one that was asked for is read.
        boolean named = args.length > 0 && SUBCOMMANDS.containsKey(args[0]);
        SUBCOMMANDS.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setOut(out).setErr(err).setExpandAtFiles(false);
        line.setParameterExceptionHandler((error, ignored) -> usageError(error, err));
        line.setExecutionExceptionHandler((error, command, parsed) -> failure(error, err));
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (VirtualMachineError | LinkageError error) {
            return failure(error, err);
        }
    }

    private static Map<String, Supplier<Object>> subcommands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", DemoCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("recalibrate", RecalibrateCommand::new);
        commands.put("reset", ResetCommand::new);
        commands.put("rollback", RollbackCommand::new);
        commands.put("schema", SchemaCommand::new);
        return commands;
    }

    private static int usageError(ParameterException error, PrintWriter err) {
        err.println("Error: " + Words.oneLine(String.valueOf(error.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
        err.println("See '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ERROR;
    }

    private static int failure(Throwable error, PrintWriter err) {
        if (error instanceof DriftgateException) {
            err.println("Error: " + error.getMessage());
        } else if (error instanceof InvalidPathException invalid) {
            err.println(
                    "Error: " + Words.quote(invalid.getInput())
                            + " is not a valid path here. If it has letters beyond ASCII, use a UTF-8 locale, as with LC_ALL=C.UTF-8.");
        } else if (error instanceof OutOfMemoryError) {
            err.println("Error: Java ran out of memory. Give it more, for example with DRIFTGATE_OPTS=-Xmx4g.");
        } else {
            err.println("Error: this is a fault in Driftgate. Please report it with the lines below.");
            error.printStackTrace(err);
        }
        return ERROR;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"driftgate " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
