package org.driftgate.result;

import org.jspecify.annotations.Nullable;

/**
 * A version in the MLflow registry, pinned when the check began.
 *
 * @param url its page in MLflow
 */
public record ModelVersion(
        String name,
        String version,
        @Nullable String runId,
        @Nullable String url) {}
