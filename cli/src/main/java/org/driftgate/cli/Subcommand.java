package org.driftgate.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.driftgate.CheckOptions;
import org.driftgate.base.Words;
import org.driftgate.report.ConsoleSummary;
import org.driftgate.report.Reports;
import org.driftgate.result.GateResult;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Gives a subcommand its console. Results go to standard output, and progress to standard error. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    CheckOptions options() {
        return CheckOptions.defaults().withProgress(spec.commandLine().getErr()::println);
    }

    void printResult(GateResult result, Path directory) {
        Reports.write(result, directory);
        ConsoleSummary.lines(result, Main.CONSOLE).forEach(out()::println);
        printPath("Report", directory.resolve(Reports.REPORT));
    }

    void printPath(String what, Path file) {
        out().println(what + ": "
                + Words.oneLine(file.toAbsolutePath().normalize().toString()));
    }
}
