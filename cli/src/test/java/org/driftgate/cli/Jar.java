package org.driftgate.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.driftgate.fixtures.MlflowServer;

/** Starts the packaged jar in a process of its own, outside the checkout. */
final class Jar {
    static final Path FILE = Path.of("target", "driftgate.jar").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Jar() {}

    /** The path is empty, so that no Python can be found. */
    static ProcessBuilder process(Path folder, String heap, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(JAVA, "-Xmx" + heap, "-XX:TieredStopAtLevel=1", "-jar", FILE.toString()));
        command.addAll(List.of(arguments));
        var process = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        process.environment().put("PATH", "");
        return process;
    }

    static Run finish(ProcessBuilder builder, MlflowServer server) throws IOException, InterruptedException {
        builder.environment().put("MLFLOW_TRACKING_URI", server.url());
        return finish(builder);
    }

    static Run finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output, "");
    }
}
