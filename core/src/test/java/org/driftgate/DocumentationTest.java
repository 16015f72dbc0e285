package org.driftgate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driftgate.config.GateKeys;
import org.junit.jupiter.api.Test;

class DocumentationTest {
    private static final Path ROOT = Path.of(System.getProperty("driftgate.root"));
    private static final Pattern YAML_BLOCK = Pattern.compile("(?s)```yaml\n(.*?)```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    private static List<Path> files(String extension) throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"));
                Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
            return Stream.of(Stream.of(ROOT.resolve("README.md")), docs, examples)
                    .flatMap(it -> it)
                    .filter(it -> it.toString().endsWith(extension))
                    .toList();
        }
    }

    @Test
    void shouldShowOnlyGateFilesThatParse() throws IOException {
        List<Gate> gates = new ArrayList<>();
        for (Path page : files(".md")) {
            YAML_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> gates.add(Gate.parse(block.group(1), page.toString(), ROOT)));
        }
        files(".yaml").forEach(file -> gates.add(Gate.load(file)));

        assertThat(gates).hasSizeGreaterThan(10);
    }

    @Test
    void shouldLinkOnlyToFilesThatExist() throws IOException {
        for (Path page : files(".md")) {
            assertThat(LOCAL_LINK
                            .matcher(Files.readString(page))
                            .results()
                            .map(link -> page.resolveSibling(link.group(1))))
                    .as(page.toString())
                    .allMatch(Files::exists);
        }
    }

    @Test
    void shouldShipTheCurrentSchema() {
        assertThat(ROOT.resolve("docs/gate.schema.json"))
                .as("run: ./driftgate schema > docs/gate.schema.json")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(GateKeys.schema());
    }

    @Test
    void shouldDescribeEveryKey() throws IOException {
        var manual = new StringBuilder();
        for (Path page : files(".md")) {
            manual.append(Files.readString(page));
        }

        assertThat(Pattern.compile("\"(\\w+)\": \\{\n")
                        .matcher(GateKeys.schema())
                        .results()
                        .map(key -> key.group(1))
                        .distinct())
                .filteredOn(key ->
                        !Set.of("properties", "items", "additionalProperties").contains(key))
                .filteredOn(key -> !Pattern.compile("[`.]" + key + "[`:]|\\b" + key + ":")
                        .matcher(manual)
                        .find())
                .isEmpty();
    }
}
