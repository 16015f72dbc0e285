package org.driftgate.config;

import java.util.List;
import java.util.function.Function;
import org.driftgate.recalibration.CalibrationMap;
import org.driftgate.settings.Kind;
import org.driftgate.settings.Kinds;
import org.driftgate.settings.Section;
import org.driftgate.settings.Setting;
import org.driftgate.settings.Value;
import org.driftgate.source.SourceFile;
import org.driftgate.table.TextFiles;

/** The value of {@code data.recalibration}: a map written in place, or the location of one. */
@FunctionalInterface
public interface MapSource {
    Setting<Double> DELTA =
            Setting.of("delta", Kinds.positive(), "The factor on the odds.").orElse(1.0);
    Setting<Double> GAMMA =
            Setting.of("gamma", Kinds.number(), "The factor on the log odds.").orElse(1.0);

    Kind<MapSource> KIND = Kinds.either(
            Value::isMap,
            Kinds.section(List.of(DELTA, GAMMA)).map(MapSource::inline),
            Kinds.text().map(MapSource::stored));

    /** The map; {@code fetch} brings the file at a location to this machine. */
    CalibrationMap load(Function<String, SourceFile> fetch);

    private static MapSource inline(Section map) {
        return fetch -> CalibrationMap.of(map.get(DELTA), map.get(GAMMA));
    }

    private static MapSource stored(String location) {
        return fetch -> {
            SourceFile file = fetch.apply(location);
            return CalibrationMap.parse(TextFiles.read(file.path(), file.label()), file.label());
        };
    }
}
