package org.driftgate.source;

import java.nio.file.Path;
import org.driftgate.base.Progress;
import org.driftgate.mlflow.MlflowConnection;
import org.driftgate.settings.Section;
import org.jspecify.annotations.Nullable;

/**
 * What a check wants to read.
 *
 * @param data a section with the keys of {@link Locations#SETTINGS}
 * @param model like {@code models:/churn@challenger}
 * @param champion likewise; by default the version of the same model that holds {@code promoteTo}
 * @param promoteTo an alias like {@code champion}, or a stage like {@code stage:Production}
 * @param needsChampionData whether a requirement compares with the champion
 */
public record EvidenceRequest(
        Section data,
        Path baseDirectory,
        @Nullable String model,
        @Nullable String champion,
        @Nullable String promoteTo,
        boolean needsChampionData,
        MlflowConnection connection,
        Progress progress) {}
