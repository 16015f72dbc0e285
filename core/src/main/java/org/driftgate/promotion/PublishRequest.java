package org.driftgate.promotion;

import org.jspecify.annotations.Nullable;

/**
 * What to write to MLflow.
 *
 * @param promoteTo an alias like {@code champion}, or a stage like {@code stage:Production}; null only records the check
 * @param dryRun write nothing, and say what would happen
 * @param experiment where the evaluation run goes
 */
public record PublishRequest(
        @Nullable String promoteTo,
        boolean dryRun,
        @Nullable String buildUrl,
        String experiment) {}
