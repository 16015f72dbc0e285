package org.driftgate.mlflow.rest;

import java.util.Map;
import java.util.Set;

/**
 * What Driftgate needs to know of a run.
 *
 * @param modelIds the MLflow 3 logged models that it made, used or scored
 */
public record Run(
        String id,
        String experimentId,
        String artifactUri,
        boolean finished,
        Map<String, String> tags,
        Set<String> metrics,
        Set<String> modelIds) {}
