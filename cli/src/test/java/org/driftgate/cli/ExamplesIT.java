package org.driftgate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PythonEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesIT {
    private static final Path EXAMPLES = Path.of(System.getProperty("driftgate.root"), "examples");

    @TempDir
    Path folder;

    @Test
    void shouldRunTheCommandsOfTheExamplesPage() throws IOException, InterruptedException {
        MlflowServer server = MlflowServer.shared();
        ProcessBuilder training = PythonEnvironment.MLFLOW_3
                .process(EXAMPLES.resolve("train.py").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        Run trained = Jar.finish(training, server);
        assertThat(trained.exit()).as(trained.out()).isZero();

        List<String> champions = new ArrayList<>();
        for (String line : Files.readAllLines(EXAMPLES.resolve("README.md"))) {
            if (line.startsWith("./driftgate ")) {
                String[] arguments = Arrays.stream(line.split(" "))
                        .skip(1)
                        .map(word -> word.replace("examples/", EXAMPLES + "/"))
                        .toArray(String[]::new);
                Run run = Jar.finish(Jar.process(folder, "256m", arguments), server);
                assertThat(run.exit()).as(run.out()).isZero();
                champions.add(server.alias("breast-cancer", "champion").orElseThrow());
            }
        }

        assertThat(champions).containsExactly("2", "2", "1");
    }
}
