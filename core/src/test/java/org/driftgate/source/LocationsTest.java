package org.driftgate.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.driftgate.mlflow.MlflowConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationsTest {
    private static CheckFixture withoutServer() {
        return new CheckFixture(MlflowConnection.fromEnvironment(Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            runs:/1/../2/p.csv                  | without '..'
            {run: a, path: ../p.csv}            | without '..'
            models:/churn/p.csv                 | names no version
            s3://key:hidden@bucket/p.csv        | starts with 's3:/' and is not a location
            {run: a, experiment: b}             | both 'run' and 'experiment'
            {run: a, path: p.csv, metric: m}    | both 'path' and 'metric'
            {filter: x}                         | needs the key 'experiment'
            {experimnt: x}                      | Did you mean 'experiment'?
            []                                  | is an empty list
            """)
    void shouldNameTheLineOfABadLocation(String location, String expected) {
        assertThat(withoutServer().data("\npredictions: %s", location).error())
                .contains("line 2", expected)
                .doesNotContain("hidden");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Production     | Write stage:Production for the stage, or @Production for the alias
            stage:Archived | stage:Staging and stage:Production
            latest         | MLflow reserves
            v7             | MLflow reserves
            two words      | write an alias like champion
            champion       | There is no model to promote
            """)
    void shouldRefuseABadTargetBeforeAnyRequest(String target, String expected) {
        assertThat(withoutServer().promoteTo(target).error()).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"churn", "models:/churn", "models:/m-0123", "models:/churn/Prod", "models:/churn/7/p.csv"})
    void shouldShowHowToNameAModel(String reference) {
        assertThat(withoutServer().model(reference).error()).contains("models:/churn@challenger");
    }

    @Test
    void shouldAskForAServerOnlyWhenOneIsNeeded(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("p.csv"), "local");

        assertThat(withoutServer().in(folder).data("predictions: p.csv").predictions())
                .containsExactly("local");
        assertThat(withoutServer().data("predictions: runs:/1/p.csv").error()).contains("Set MLFLOW_TRACKING_URI");
        assertThat(withoutServer().data("predictions: model:/p.csv").error()).contains("no model is named");
        assertThat(withoutServer().error()).contains("needs the key 'predictions'");
    }

    @Test
    void shouldNotCompareAModelWithALinkToItsOwnPredictions(@TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("latest.csv"), Files.writeString(folder.resolve("new.csv"), "new"));
        CheckFixture check = withoutServer().in(folder).comparing();

        assertThat(check.data("{predictions: new.csv, champion: latest.csv}").error())
                .contains("compared with itself");
    }

    @Test
    void shouldCompareLocalFilesWithoutARegistry(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("new.csv"), "new");
        Files.writeString(folder.resolve("old.csv"), "old");
        CheckFixture check = withoutServer().in(folder).comparing();

        try (Evidence evidence =
                check.data("{predictions: new.csv, champion: old.csv}").open()) {
            assertThat(CheckFixture.texts(evidence.championPredictions())).containsExactly("old");
        }
        assertThat(folder.resolve("new.csv")).exists();
        assertThat(check.data("{predictions: new.csv, champion: gone.csv}").error())
                .contains("gone.csv");
        assertThat(check.data("{predictions: new.csv, champion: ./new.csv}").error())
                .contains("compared with itself");
        assertThat(check.data("{predictions: new.csv}").error())
                .contains("compares with the champion, but none is named");
    }

    @Test
    void shouldLoadNeitherMlflowNorAnHttpClientForLocalFiles(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("p.csv"), "local");

        String loaded = ChildJvm.run(List.of("-verbose:class"), LocalCheck.class, folder.toString());

        assertThat(loaded.lines()
                        .filter(line -> line.matches(".* (org\\.mlflow|java\\.net\\.http|javax\\.net\\.ssl).*")))
                .isEmpty();
        assertThat(loaded).contains("org.driftgate.source.Evidence", "[local]");
    }

    static final class LocalCheck {
        public static void main(String[] arguments) {
            var connection = MlflowConnection.fromEnvironment(
                    Map.of("MLFLOW_TRACKING_URI", "file:./mlruns", "MLFLOW_TRACKING_TOKEN", "t"));
            System.out.println(new CheckFixture(connection)
                    .in(Path.of(arguments[0]))
                    .data("predictions: p.csv")
                    .predictions());
        }
    }
}
