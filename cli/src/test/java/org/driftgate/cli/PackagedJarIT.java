package org.driftgate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.driftgate.CheckOptions;
import org.driftgate.Gate;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PredictionLog;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarIT {
    @TempDir
    Path folder;

    @Test
    void shouldPromoteAndRollBackWithoutPython() throws IOException, InterruptedException {
        MlflowServer server = MlflowServer.shared();
        String model = MlflowServer.uniqueName("churn");
        PredictionLog good = PredictionLog.stable(1, 2000);
        server.setAlias(
                model,
                "champion",
                server.register(
                        model,
                        server.logFile(
                                "predictions.csv",
                                good.with("probability", row -> "0.4").write(folder.resolve("predictions.csv")))));
        server.setAlias(
                model,
                "challenger",
                server.register(
                        model, server.logFile("predictions.csv", good.write(folder.resolve("predictions.csv")))));
        Files.delete(folder.resolve("predictions.csv"));
        Files.writeString(
                folder.resolve("gate.yaml"),
                "data: {predictions: 'model:/predictions.csv'}\nrequirements: [{metric: brier, championMargin: 0.005}]");
        String[] promote = {
            "check",
            "gate.yaml",
            "--model",
            "models:/" + model + "@challenger",
            "--promote-to",
            "champion",
            "--state",
            "state"
        };

        assertThat(run(server, promote).exit()).isZero();
        assertThat(server.alias(model, "champion")).contains("2");

        assertThat(run(server, "rollback", "models:/" + model + "@champion").exit())
                .isZero();
        assertThat(server.alias(model, "champion")).contains("1");
    }

    @Test
    void shouldStartANewChartForANewVersionAndKeepTheOld() throws IOException, InterruptedException {
        MlflowServer server = MlflowServer.shared();
        String model = MlflowServer.uniqueName("churn");
        PredictionLog drifting = PredictionLog.drifting(1, 600, 0, 5);
        for (PredictionLog log : List.of(drifting, PredictionLog.stable(2, 600))) {
            server.register(model, server.logFile("predictions.csv", log.write(folder.resolve("predictions.csv"))));
        }
        drifting.slice(0, 0).write(folder.resolve("none.csv"));
        Files.writeString(folder.resolve("gate.yaml"), "name: churn");

        assertThat(run(server, "check", "gate.yaml", "--state", "state", "--model", "models:/" + model + "/1")
                        .exit())
                .isEqualTo(1);
        assertThat(run(server, "check", "gate.yaml", "--state", "state", "--model", "models:/" + model + "/2")
                        .exit())
                .isZero();
        assertThat(run(
                                server,
                                "check",
                                "gate.yaml",
                                "--state",
                                "state",
                                "--model",
                                "models:/" + model + "/1",
                                "--predictions",
                                "none.csv")
                        .exit())
                .isEqualTo(1);

        CheckOptions leftInTheJob = CheckOptions.defaults()
                .withMlflow(MlflowConnection.to(server.url()))
                .withState(folder.resolve("state"))
                .withReset("pipeline", "Meant for version 2");
        Gate gate = Gate.load(folder.resolve("gate.yaml"));
        assertThat(gate.withModel("models:/" + model + "/2").check(leftInTheJob).acknowledgements())
                .hasSize(1);
        assertThat(gate.withModel("models:/" + model + "/1").check(leftInTheJob).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void shouldAdviseWhenMemoryRunsOut() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("large.csv"), "probability,outcome\n" + "0.5,1\n".repeat(4_000_000));

        Run run = Jar.finish(Jar.process(folder, "48m", "check", "large.csv"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("-Xmx").doesNotContain("\tat ");
    }

    private Run run(MlflowServer server, String... arguments) throws IOException, InterruptedException {
        return Jar.finish(Jar.process(folder, "256m", arguments), server);
    }
}
