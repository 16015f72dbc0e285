package org.driftgate.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (String name : List.of(
                "out/part-10.csv",
                "out/part-2.csv",
                "out/_SUCCESS",
                "out/.part-2.csv.crc",
                "out/_temporary/part-0.csv",
                "out/day=2/part-1.json",
                "copy [1]/a.csv")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out                | out/day=2/part-1.json, out/part-2.csv, out/part-10.csv
            out/               | out/day=2/part-1.json, out/part-2.csv, out/part-10.csv
            ./out/*.csv        | ./out/part-2.csv, ./out/part-10.csv
            out/part-?.csv     | out/part-2.csv
            **/*.{json,tsv}    | out/day=2/part-1.json
            out/day=*          | out/day=2/part-1.json
            copy [1]/a.csv     | copy [1]/a.csv
            copy [1]/*.csv     | copy [1]/a.csv
            """)
    void shouldFindDataFilesInNaturalOrder(String location, String labels) {
        List<SourceFile> files = LocalFiles.find(location, folder);

        assertThat(files).extracting(SourceFile::label).containsExactly(labels.split(", "));
        assertThat(files).allMatch(file -> Files.isRegularFile(file.path()));
    }

    @Test
    void shouldExpandAnAbsoluteGlob() {
        assertThat(LocalFiles.find(folder + "/out/*.csv", Path.of("elsewhere"))).hasSize(2);
    }

    @Test
    void shouldSayWhereItLooked() {
        assertThatThrownBy(() -> LocalFiles.find("out/prat-2.csv", folder))
                .hasMessageContainingAll("does not exist", folder.toString(), "'part-2.csv'");
        assertThatThrownBy(() -> LocalFiles.find("out/*.parquet", folder)).hasMessageContaining("no data file");
        assertThatThrownBy(() -> LocalFiles.find("out/[a", folder)).hasMessageContaining("not a valid path or glob");
    }

    @Test
    void shouldRefuseADeltaTable() throws IOException {
        Files.createDirectory(folder.resolve("out/_delta_log"));

        assertThatThrownBy(() -> LocalFiles.find("out", folder)).hasMessageContaining("Delta table");
    }
}
