package org.driftgate.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void shouldReadEveryEncodingAndLineEnd(String charset, boolean marked) throws IOException {
        Path file = Files.writeString(
                folder.resolve("gate.yaml"),
                (marked ? "\ufeff" : "") + "name: Zürich €\r\na\rb\n",
                Charset.forName(charset));

        assertThat(TextFiles.read(file, "gate.yaml")).isEqualTo("name: Zürich €\na\nb\n");
    }

    @Test
    void shouldMendTheSpacesOfTextCopiedFromAPage() throws IOException {
        Path file = Files.writeString(folder.resolve("gate.yaml"), "a:\n\u00a0 b:\u00a0New\u00a0York");

        assertThat(TextFiles.read(file, "gate.yaml")).isEqualTo("a:\n  b: New\u00a0York");
    }

    @Test
    void shouldRefuseWhatCannotBeSettings() throws IOException {
        Path file = folder.resolve("gate.yaml");

        assertThatThrownBy(() -> TextFiles.read(file, "gate.yaml")).hasMessageStartingWith("gate.yaml does not exist");
        assertThatThrownBy(() -> TextFiles.read(folder, "here")).hasMessageStartingWith("here is a folder");
        Files.writeString(file, "#".repeat(1_000_001));
        assertThatThrownBy(() -> TextFiles.read(file, "gate.yaml")).hasMessageContaining("too long");
        Files.writeString(file, "```yaml\nname: a\n```");
        assertThatThrownBy(() -> TextFiles.read(file, "gate.yaml")).hasMessageContaining("code fence");
        Files.writeString(file, "binary\0");
        assertThatThrownBy(() -> TextFiles.read(file, "gate.yaml")).hasMessageContaining("not a text file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gate.YML  | anything                                    | false
            gate      | data: {predictions: a.csv}                  | false
            gate.json | {"name": "a", "data": {"predictions": "a"}} | false
            rows.json | {"columns": ["p"], "data": [[0.5]]}         | true
            rows.json | [{"p": 0.5}]                                | true
            rows.CSV  | anything                                    | true
            part-0001 | p,y                                         | true
            """)
    void shouldTellDataFromAGateFile(String name, String text, boolean isTable) throws IOException {
        assertThat(Tables.looksLikeTable(Files.writeString(folder.resolve(name), text)))
                .isEqualTo(isTable);
    }
}
