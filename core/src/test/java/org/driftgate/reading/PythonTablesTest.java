package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.driftgate.base.DriftgateException;
import org.driftgate.fixtures.MlflowServer;
import org.driftgate.fixtures.PythonEnvironment;
import org.driftgate.source.SourceFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonTablesTest extends ReadingTestBase {
    @TempDir
    static Path written;

    @BeforeAll
    static void writeTables() throws URISyntaxException {
        Path script =
                Path.of(PythonTablesTest.class.getResource("write_tables.py").toURI());
        PythonEnvironment.MLFLOW_3.run(script, written.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed-0", "seed-1", "seed-2"})
    void shouldReadEveryFormAsTheCleanFile(String seed) throws IOException {
        List<String> clean = contentsOf(written.resolve(seed).resolve("clean.csv"));

        assertThat(clean).hasSize(400);
        try (Stream<Path> forms = Files.list(written.resolve(seed))) {
            assertThat(forms)
                    .hasSize(33)
                    .allSatisfy(form -> assertThat(contentsOf(form)).isEqualTo(clean));
        }
    }

    @Test
    void shouldReadWhatMlflowLogsAsATableInTwoCalls() {
        Path clean = written.resolve("seed-0/clean.csv");

        MlflowServer.shared()
                .python("""
                import pandas as pd
                frame = pd.read_parquet(args[0])
                run = client.create_run("0").info.run_id
                for name in ["table.json", "table.parquet"]:
                    rows = frame.assign(region="in " + frame.region)
                    client.log_table(run, rows[:150], name)
                    client.log_table(run, rows[150:], name)
                    client.download_artifacts(run, name, args[1])
                """, written.resolve("seed-0/none-1.0.parquet").toString(), folder.toString());

        for (String name : List.of("table.json", "table.parquet")) {
            assertThat(contentsOf(folder.resolve(name)))
                    .map(row -> row.replace(", in ", ", "))
                    .isEqualTo(contentsOf(clean));
        }
    }

    @Test
    void shouldReadOnlyTheColumnsItNeeds() throws IOException {
        byte[] bytes = Files.readAllBytes(written.resolve("seed-0/none-1.0.parquet"));
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("007")] ^= 1;
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("NA")] ^= 1;
        List<SourceFile> damagedRegions = write("damaged.parquet", bytes);

        assertThat(read(damagedRegions, "").predictions()).hasSize(400);
        assertThatThrownBy(() -> read(damagedRegions, "", "region")).hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(damagedRegions, "limits: {bytes: 1000}"))
                .hasMessageContaining("data.limits.bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.parquet", "zstd-2.0.parquet", "decimal.parquet"})
    void shouldReadOrClearlyRefuseDamagedParquet(String name) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 60; seed++) {
            var random = new SplittableRandom(seed);
            byte[] bytes = Files.readAllBytes(written.resolve("seed-0").resolve(name));
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                assertThat(read(write("damaged", bytes), "").predictions()).hasSize(400);
            } catch (DriftgateException e) {
                assertThat(e.getMessage()).contains("damaged");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static List<String> contentsOf(Path path) {
        return contents(read(files(path), "", "region"));
    }
}
