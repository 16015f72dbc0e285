package org.driftgate.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.driftgate.recalibration.CalibrationMap;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Setting;
import org.driftgate.settings.Value;
import org.driftgate.source.SourceFile;
import org.driftgate.table.TextFiles;

/** The value of {@code data.recalibration}: a map written in place, or the location of one. */
public sealed interface MapSource {
    Setting<Double> DELTA =
            Setting.of("delta", Kinds.positive(), "The factor on the odds.").orElse(1.0);
    Setting<Double> GAMMA =
            Setting.of("gamma", Kinds.positive(), "The factor on the log odds.").orElse(1.0);

    Kind<MapSource> KIND = Kinds.either(
            Value::isMap,
            Kinds.section(List.of(DELTA, GAMMA)).map(map -> new Inline(map.get(DELTA), map.get(GAMMA))),
            Kinds.text().map(Stored::new));

    /** The map; {@code fetch} brings the file at a location to this machine. */
    CalibrationMap load(Function<String, SourceFile> fetch);

    /** Like <code>{delta: 2, gamma: 1}</code>. */
    record Inline(double delta, double gamma) implements MapSource {
        @Override
        public CalibrationMap load(Function<String, SourceFile> fetch) {
            return CalibrationMap.of(delta, gamma);
        }
    }

    /** A path or an MLflow location. */
    record Stored(String location) implements MapSource {
        @Override
        public CalibrationMap load(Function<String, SourceFile> fetch) {
            SourceFile file = fetch.apply(location);
            return CalibrationMap.parse(TextFiles.read(file.path(), file.label()), file.label());
        }

        /** Whether this is the local file at an absolute, normalised path. */
        public boolean isAt(Path file, Path baseDirectory) {
            try {
                return baseDirectory
                        .resolve(location)
                        .toAbsolutePath()
                        .normalize()
                        .equals(file);
            } catch (InvalidPathException notLocal) {
                return false;
            }
        }
    }
}
