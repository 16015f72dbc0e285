package org.driftgate.source;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.settings.Section;

/** An evidence request that a test fills in step by step. */
public final class CheckFixture {
    public final List<String> progress = new ArrayList<>();

    private final MlflowConnection connection;
    private String data = "{}";
    private Path directory = Path.of(".");
    private String model;
    private String champion;
    private String promoteTo;
    private boolean comparing;

    public CheckFixture(MlflowConnection connection) {
        this.connection = connection;
    }

    public static CheckFixture on(String url) {
        return new CheckFixture(quick(url));
    }

    /** A connection that retries twice, almost at once. */
    public static MlflowConnection quick(String url) {
        return MlflowConnection.to(url).withEnvironment(Map.of()).withRetries(2, Duration.ofMillis(1));
    }

    /** Registers a new model with one version for each text, which is its {@code predictions.csv}. Returns its name. */
    public static String modelWith(MlflowServer server, String... predictions) {
        String name = MlflowServer.uniqueName("churn");
        for (String text : predictions) {
            server.register(name, server.logTexts(Map.of("predictions.csv", text)));
        }
        return name;
    }

    public static List<String> texts(List<SourceFile> files) {
        return files.stream()
                .map(file -> {
                    try {
                        return Files.readString(file.path());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }

    public CheckFixture data(String yaml, Object... values) {
        data = yaml.formatted(values);
        return this;
    }

    public CheckFixture in(Path baseDirectory) {
        directory = baseDirectory;
        return this;
    }

    public CheckFixture model(String reference) {
        model = reference;
        return this;
    }

    public CheckFixture champion(String reference) {
        champion = reference;
        return this;
    }

    public CheckFixture promoteTo(String target) {
        promoteTo = target;
        return this;
    }

    public CheckFixture comparing() {
        comparing = true;
        return this;
    }

    public Evidence open() {
        Section section = Section.parse(data, Locations.SETTINGS);
        return Evidence.open(new EvidenceRequest(
                section, directory, model, champion, promoteTo, comparing, connection, progress::add));
    }

    /** The text of each file of predictions. */
    public List<String> predictions() {
        try (Evidence evidence = open()) {
            return texts(evidence.predictions());
        }
    }

    /** The message of the error that opening must give. */
    public String error() {
        return assertThrows(DriftgateException.class, () -> open().close()).getMessage();
    }
}
