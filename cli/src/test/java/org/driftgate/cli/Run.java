package org.driftgate.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.driftgate.report.ResultJson;
import org.driftgate.result.GateResult;

/** One run of the command in this process. */
record Run(int exit, String out, String err) {
    static Run of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out, true),
                new PrintWriter(err, true));
        return new Run(exit, out.toString(), err.toString());
    }

    static GateResult resultIn(Path folder) throws IOException {
        return ResultJson.read(Files.readString(folder.resolve("result.json")));
    }
}
