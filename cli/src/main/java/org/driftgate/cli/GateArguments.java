package org.driftgate.cli;

import java.io.File;
import java.nio.file.Path;
import org.driftgate.Gate;
import org.driftgate.config.Locator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The gate, and the flags that override where its data are. */
final class GateArguments {
    @Mixin
    private GateName named = new GateName();

    @Option(names = "--predictions", paramLabel = "LOCATION", description = "Overrides data.predictions.")
    private @Nullable String predictions;

    @Option(names = "--outcomes", paramLabel = "LOCATION", description = "Overrides data.outcomes.")
    private @Nullable String outcomes;

    @Option(names = "--model", paramLabel = "URI", description = "The version to check, like models:/churn@challenger.")
    private @Nullable String model;

    String file() {
        return named.file();
    }

    /** {@code state} is the folder whose charts the gate is to continue, if any. */
    Gate load(@Nullable Path state) {
        return named.load(state)
                .withPredictions(fromHere(predictions))
                .withOutcomes(fromHere(outcomes))
                .withModel(model);
    }

    /** A path in a flag starts from the current folder, not from the gate file's. */
    private static @Nullable String fromHere(@Nullable String location) {
        if (location == null || Locator.isRemote(location)) {
            return location;
        }
        return new File(location).getAbsolutePath();
    }
}
