package org.driftgate.result;

import org.jspecify.annotations.Nullable;

/**
 * What was written to MLflow, or in a dry run would have been.
 *
 * @param promoted whether the alias or stage now names the checked version
 * @param target the alias or stage, if a promotion was asked for
 * @param replacedVersion the version that the target named before
 * @param summary a plain sentence: what happened, or why the version was not promoted
 * @param runId the evaluation run
 */
public record WriteBack(
        boolean promoted,
        boolean dryRun,
        @Nullable String target,
        @Nullable String replacedVersion,
        String summary,
        @Nullable String runId,
        @Nullable String runUrl) {}
