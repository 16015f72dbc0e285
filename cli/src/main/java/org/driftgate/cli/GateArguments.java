package org.driftgate.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.driftgate.Gate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The gate, and the flags that override where its data are. */
final class GateArguments {
    private static final Pattern REMOTE = Pattern.compile("[a-z][a-z-]+:/.*");

    @Parameters(
            paramLabel = "GATE",
            description = "A gate file; or a table of predictions, to check with the defaults.")
    private String file = "";

    @Option(names = "--predictions", paramLabel = "LOCATION", description = "Overrides data.predictions.")
    private @Nullable String predictions;

    @Option(names = "--outcomes", paramLabel = "LOCATION", description = "Overrides data.outcomes.")
    private @Nullable String outcomes;

    @Option(names = "--model", paramLabel = "URI", description = "The version to check, like models:/churn@challenger.")
    private @Nullable String model;

    String file() {
        return file;
    }

    Gate load() {
        boolean isLocation = REMOTE.matcher(file).matches() || file.contains("*");
        Gate gate = isLocation ? Gate.forTable(file, Path.of("")) : Gate.load(Path.of(file));
        return gate.withPredictions(fromHere(predictions))
                .withOutcomes(fromHere(outcomes))
                .withModel(model);
    }

    /** A path in a flag starts from the current folder, not from the gate file's. */
    private static @Nullable String fromHere(@Nullable String location) {
        if (location == null || REMOTE.matcher(location).matches()) {
            return location;
        }
        return new File(location).getAbsolutePath();
    }
}
