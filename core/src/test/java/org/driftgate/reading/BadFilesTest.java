package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.driftgate.base.DriftgateException;
import org.driftgate.observation.Role;
import org.driftgate.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest extends ReadingTestBase {
    @Test
    void shouldCountLinesAsAnEditorDoes() {
        refusal("Title\r\n\r\np,y,note\r\n0.5,1,\"two\r\nlines\"\r\n\r\n7,1,\r\n")
                .hasMessageContaining("line 7,");
        refusal("{\"p\": 0.5}\n\n{\"p\": 7}\n").hasMessageContaining("line 3,");
        refusal("{\"columns\": [\"p\"], \"data\": [[0.5], [7]]}").hasMessageContaining("row 2,");
    }

    @Test
    void shouldNotLoseRowsToAnOpenQuote() {
        refusal("p,y,note\n0.5,1,\"open\n0.5,0,x\n", "invalidRows: skip").hasMessageContainingAll("line 2", "quote");
    }

    @Test
    void shouldNotReadRowsWhoseFieldsHaveSlipped() {
        refusal("p,y\n0,1,1\n").hasMessageContainingAll("line 2", "more fields", "invalidRows: skip");
        refusal("y,p,z\n1,0.5,a\n1,0.").hasMessageContainingAll("line 3", "fewer fields");
        refusal("{\"columns\": [\"p\", \"y\"], \"data\": [[0.5]]}").hasMessageContaining("2 values");
    }

    @Test
    void shouldTellAnEmptyFileFromOneWithoutRows() {
        refusal("").hasMessageContaining("is empty");
        refusal("\ufeff\n,,\n").hasMessageContaining("is empty");
        assertThat(read("p,y\n").predictions()).isEmpty();
        assertThat(read("{\"columns\": [\"p\", \"y\"], \"data\": []}").predictions())
                .isEmpty();
    }

    @Test
    void shouldNameFormatsThatItCannotRead() {
        refusal("PK\u0003\u0004rest").hasMessageContaining("Excel workbook");
        refusal("PAR1\u0015\u0004 and nothing more").hasMessageContaining("cut short");
        refusal("{\"p\": {\"0\": 0.5, \"1\": 0.2}, \"y\": {\"0\": 1, \"1\": 0}}")
                .hasMessageContaining("orient='records'");
        refusal("{\"p\": [0.5, 0.2, 0.3], \"y\": [1, 0, 1]}").hasMessageContaining("orient='records'");
        refusal("```json\n{\"p\": 0.5}\n```").hasMessageContaining("code fence");
        refusal("[[0.5, 1]]").hasMessageContaining("orient='records'");
        assertThat(read("PARENT,p\na,0.5\n").predictions()).hasSize(1);
    }

    @Test
    void shouldRefuseFilesThatAreCutShort() throws IOException {
        byte[] whole = gzip("p,y\n", "0.5,1\n", 1_000);

        assertThatThrownBy(() -> read(write("cut.gz", Arrays.copyOf(whole, whole.length - 4)), "invalidRows: skip"))
                .hasMessageContaining("cut.gz is cut short");
        refusal("[{\"p\": 0.5}, {\"p\": 0.5}").hasMessageContaining("cut short");
        refusal("{\"p\": 0.5}\n{\"p\" 0.5}").hasMessageContainingAll("line 2", "not valid JSON");
        refusal("[{\"p\": 0.5}]\n[{\"p\": 0.5}]").hasMessageContaining("more follows");
    }

    @Test
    void shouldFindAnAccentAfterManyPlainLinesAndSaySo() {
        String table = "p,s\n" + "0.5,a\n".repeat(30_000) + "0.5,Zürich €";

        Reading reading = read(write("late.csv", table.getBytes(Charset.forName("windows-1252"))), "", "s");

        assertThat(segments(reading)).last().isEqualTo("Zürich €");
        assertThat(reading.notes()).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void shouldDecodeLettersThatStraddleABuffer() {
        Reading reading = read("p,s\n" + "0.5,東京\ud83d\ude00\n".repeat(30_000), "", "s");

        assertThat(Set.copyOf(segments(reading))).containsExactly("東京\ud83d\ude00");
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void shouldFindAKeyThatOnlyTheLastRecordHas() {
        Reading reading = read(
                "{\"out\": {\"p\": 0.5}}\n".repeat(5_000) + "{\"out\": {\"p\": 0.5}, \"y\": 1}",
                "columns: {probability: out.p}");

        assertThat(values(reading, Role.OUTCOME)).endsWith(1);
    }

    static Stream<Arguments> tablesPastALimit() {
        return Stream.of(
                Arguments.of("bytes", "p\n" + "0.5\n".repeat(50)),
                Arguments.of("lineLength", "p,note\n0.5," + "x".repeat(200)),
                Arguments.of("lineLength", "{\"p\": 0.5, \"note\": \"" + "x".repeat(4_000) + "\"}"),
                Arguments.of("columns", "p" + ",c".repeat(200)),
                Arguments.of("nesting", "{\"p\": 0.5, \"x\": " + "[".repeat(200) + "]".repeat(200) + "}"),
                Arguments.of("classes", "{\"p\": [1" + ",0".repeat(200) + "]}"));
    }

    @ParameterizedTest
    @MethodSource("tablesPastALimit")
    void shouldNameTheLimitThatWasPassed(String limit, String table) {
        refusal(table, "limits: {" + limit + ": 100}")
                .hasMessageContainingAll("data.csv", "100", "data.limits." + limit);
        assertThat(read(table, "limits: {nesting: 300}").predictions().layout().isClassification())
                .isTrue();
    }

    @Test
    void shouldLimitSegmentsAndBytesAfterDecompression() throws IOException {
        refusal("p,s\n.5,a\n.5,b\n.5,c\n", "limits: {segments: 2}", "s")
                .hasMessageContainingAll("line 4", "data.limits.segments");

        List<SourceFile> packed = write("big.gz", gzip("p\n", "0.5\n", 100_000));
        assertThatThrownBy(() -> read(packed, "limits: {bytes: 200000}")).hasMessageContaining("data.limits.bytes");
    }

    @Test
    void shouldRefuseEndlessRowsInASmallHeap() throws IOException, InterruptedException {
        String mebibyte = "x".repeat(1 << 20);
        write("line.gz", gzip("p,y\n0.5,", mebibyte, 20));
        write("string.gz", gzip("{\"p\": \"", mebibyte, 20));
        write("list.gz", gzip("{\"columns\": [\"p\"], \"data\": [[[", "1,".repeat(1 << 19), 10));
        write("header.gz", gzip("p", ",a".repeat(1 << 19), 10));
        write("deep.gz", gzip("", "[".repeat(1 << 20), 10));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process process = new ProcessBuilder(
                        java,
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeap.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();

        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output.lines().filter(line -> line.contains("raise data.limits.")))
                .as(output)
                .hasSize(5);
    }

    @Test
    void shouldStopWhenInterrupted() {
        List<SourceFile> file = write("data.csv", "p\n0.5\n");
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> read(file, "")).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static byte[] gzip(String start, String repeated, int times) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(start.getBytes(StandardCharsets.UTF_8));
            byte[] block = repeated.getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < times; i++) {
                out.write(block);
            }
        }
        return bytes.toByteArray();
    }

    /** Prints the refusal of each file in a folder. */
    static final class SmallHeap {
        public static void main(String[] arguments) {
            for (SourceFile file : files(Path.of(arguments[0]))) {
                try {
                    read(List.of(file), "");
                } catch (DriftgateException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }
}
