package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Progress;
import org.driftgate.observation.Observations;
import org.driftgate.observation.Role;
import org.driftgate.settings.Section;
import org.driftgate.source.LocalFiles;
import org.driftgate.source.SourceFile;
import org.junit.jupiter.api.io.TempDir;

/** Writes small tables and reads them. */
abstract class ReadingTestBase {
    @TempDir
    Path folder;

    static ObservationReader reader(String settings, String... segments) {
        return new ObservationReader(
                Section.parse("{" + settings + "}", DataSettings.SETTINGS), List.of(segments), Progress.SILENT);
    }

    static List<SourceFile> files(Path path) {
        return LocalFiles.find(path.getFileName().toString(), path.getParent());
    }

    static Reading read(List<SourceFile> files, String settings, String... segments) {
        return reader(settings, segments).read(files, List.of());
    }

    static double[] values(Observations rows, Role role, int position) {
        return rows.stream().mapToDouble(row -> row.get(role, position)).toArray();
    }

    static double[] values(Reading reading, Role role) {
        return values(reading.predictions(), role, 0);
    }

    static List<String> times(Reading reading) {
        return reading.predictions().stream()
                .map(row -> Instant.ofEpochMilli(row.time()).toString())
                .toList();
    }

    static List<String> segments(Reading reading) {
        Observations rows = reading.predictions();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.segmentValues(0).value(rows.segmentCode(row, 0)))
                .toList();
    }

    static List<Integer> invalidRows(Reading reading) {
        Observations rows = reading.predictions();
        return IntStream.range(0, rows.size()).filter(rows::isInvalid).boxed().toList();
    }

    /** Each row with all that was read of it, for comparing two readings. */
    static List<String> contents(Reading reading) {
        Observations rows = reading.predictions();
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<Object> parts = new ArrayList<>(List.of(rows.time(row), rows.isInvalid(row)));
            parts.add(rows.layout().hasIds() ? rows.idKey(row) : "no id");
            for (Role role : Role.values()) {
                for (int k = 0; k < rows.layout().width(role); k++) {
                    parts.add(role + "=" + rows.value(row, role, k));
                }
            }
            for (int k = 0; k < rows.layout().segmentColumns().size(); k++) {
                parts.add(rows.segmentValues(k).value(rows.segmentCode(row, k)));
            }
            lines.add(parts.toString());
        }
        return lines;
    }

    List<SourceFile> write(String name, byte[] content) {
        try {
            Path path = folder.resolve(name);
            Files.createDirectories(path.getParent());
            return List.of(new SourceFile(Files.write(path, content), name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<SourceFile> write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Reading read(String table, String settings, String... segments) {
        return read(write("data.csv", table), settings, segments);
    }

    Reading read(String table) {
        return read(table, "");
    }

    AbstractThrowableAssert<?, ?> refusal(String table, String settings, String... segments) {
        return assertThatThrownBy(() -> read(table, settings, segments)).isInstanceOf(DriftgateException.class);
    }

    AbstractThrowableAssert<?, ?> refusal(String table) {
        return refusal(table, "");
    }
}
