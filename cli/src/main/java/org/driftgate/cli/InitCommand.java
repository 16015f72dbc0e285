package org.driftgate.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.FileErrors;
import org.driftgate.base.Words;
import org.driftgate.planning.StarterGateFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a commented gate file from the columns of a table.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "TABLE", description = "A file, folder or glob of predictions.")
    private String table = "";

    @Option(names = "--out", paramLabel = "FILE", description = "The gate file to write (default: ${DEFAULT-VALUE}).")
    private Path file = Path.of("gate.yaml");

    @Override
    public Integer call() {
        StarterGateFile starter = StarterGateFile.of(table, file);
        String shown = Words.oneLine(file.toString());
        try {
            Files.writeString(file, starter.text(), StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new DriftgateException(
                    shown + " already exists and was left alone. Choose another name with --out.", e);
        } catch (IOException e) {
            throw FileErrors.cannot("write the gate file", file, e);
        }
        out().println("Wrote " + shown + ".");
        starter.questions().forEach(question -> out().println("To settle in it: " + question));
        out().println("Then run: driftgate check " + shown);
        return 0;
    }
}
