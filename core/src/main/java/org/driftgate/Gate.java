package org.driftgate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Internal;
import org.driftgate.check.Check;
import org.driftgate.config.GateConfig;
import org.driftgate.config.GateKeys;
import org.driftgate.config.MapSource;
import org.driftgate.report.Reports;
import org.driftgate.result.GateResult;
import org.driftgate.source.Locations;
import org.driftgate.table.Tables;
import org.driftgate.table.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A gate file, ready to be checked. The command and the Jenkins step both come through here.
 *
 * <pre>{@code
 * GateResult result = Gate.load(Path.of("gate.yaml")).check();
 * }</pre>
 *
 * <p>Immutable and thread-safe. Bad input, configuration or servers give a {@link DriftgateException}; interrupting
 * the calling thread gives a {@link java.util.concurrent.CancellationException}. Neither harms the stored state.
 */
public final class Gate {
    private final GateConfig config;

    private Gate(GateConfig config) {
        this.config = config;
    }

    /** Reads a gate file; or, given a table or a folder of tables, makes a gate of defaults for it. */
    public static Gate load(Path file) {
        if (Files.isDirectory(file) || Tables.looksLikeTable(file)) {
            return forTable(file.toString(), Path.of(""));
        }
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return parse(TextFiles.read(file, file.toString()), file.toString(), folder);
    }

    /**
     * Reads a gate file's text, in YAML or JSON.
     *
     * @param label how errors name the text; without its extension, also the gate's default name
     * @param baseDirectory what its relative paths start from
     */
    public static Gate parse(String text, String label, Path baseDirectory) {
        return new Gate(GateConfig.parse(text, label, baseDirectory));
    }

    /** A gate of defaults for the predictions at a path, a glob or an MLflow location. */
    public static Gate forTable(String location, Path baseDirectory) {
        return new Gate(GateConfig.forTable(location, baseDirectory));
    }

    public String name() {
        return config.name();
    }

    /** Overrides {@code name}, so that one file can serve several gates. Null keeps the name. */
    public Gate withName(@Nullable String name) {
        if (name != null && name.isBlank()) {
            throw new DriftgateException("The gate's name is blank. Give it one.");
        }
        return name == null ? this : new Gate(config.named(name));
    }

    /** Overrides {@code data.predictions}. Here and in the other overrides, null keeps what the file says. */
    public Gate withPredictions(@Nullable String location) {
        return new Gate(config.withData(Locations.PREDICTIONS, location));
    }

    /** Overrides {@code data.outcomes}. */
    public Gate withOutcomes(@Nullable String location) {
        return new Gate(config.withData(Locations.OUTCOMES, location));
    }

    /** Overrides {@code model}, like {@code models:/churn@challenger}. */
    public Gate withModel(@Nullable String model) {
        return new Gate(config.with(GateKeys.MODEL, model));
    }

    /** Overrides {@code champion}. */
    public Gate withChampion(@Nullable String champion) {
        return new Gate(config.with(GateKeys.CHAMPION, champion));
    }

    /** Overrides {@code promoteTo}. */
    public Gate withPromoteTo(@Nullable String aliasOrStage) {
        return new Gate(config.with(GateKeys.PROMOTE_TO, aliasOrStage));
    }

    /** Turns {@code writeBack} on. */
    public Gate withWriteBack() {
        return new Gate(config.with(GateKeys.WRITE_BACK, "true"));
    }

    /**
     * Refuses a folder whose {@code recalibration.json} is the map that this gate applies. Call it before writing
     * reports there: the next proposal would replace that file, and so be applied unasked.
     */
    public void requireSafeOutput(Path directory) {
        Path proposal =
                directory.resolve(Reports.RECALIBRATION).toAbsolutePath().normalize();
        MapSource map = config.data().find(GateKeys.RECALIBRATION).orElse(null);
        if (map instanceof MapSource.Stored stored && stored.isAt(proposal, config.baseDirectory())) {
            throw config.data()
                    .error(
                            GateKeys.RECALIBRATION,
                            "names the proposal in the output folder, which each check replaces. Copy that file beside the gate file, and name the copy.");
        }
    }

    /** Checks with {@link CheckOptions#defaults()}. */
    public GateResult check() {
        return check(CheckOptions.defaults());
    }

    public GateResult check(CheckOptions options) {
        return new Check(config, options.request()).run();
    }

    /**
     * Proposes a recalibration map, which the result then always has. It neither changes the state nor promotes.
     *
     * @param sinceRow the first used row to fit on; null for the last estimated change, or else the chart's start
     */
    public GateResult recalibrate(CheckOptions options, @Nullable Long sinceRow) {
        return new Check(config, options.request()).recalibrate(sinceRow);
    }

    @Internal
    public GateConfig config() {
        return config;
    }
}
