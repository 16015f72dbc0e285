package org.driftgate.mlflow.rest;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.driftgate.base.Words;

/** A version of a registered model. The run's id is empty where the registry has none. */
public record Version(String model, String number, String runId, String source, Map<String, String> tags) {
    private static final Pattern LOGGED_MODEL = Pattern.compile("(?:^models:/|/models/)(m-\\p{XDigit}+)(?:/|$)");
    private static final Pattern RUN = Pattern.compile("^runs:/+([^/]+)");

    /** The MLflow 3 logged model that was registered as this version. */
    public Optional<String> loggedModelId() {
        return inSource(LOGGED_MODEL);
    }

    /** The run, as far as the registry alone tells. */
    public Optional<String> knownRunId() {
        return runId.isEmpty() ? inSource(RUN) : Optional.of(runId);
    }

    private Optional<String> inSource(Pattern pattern) {
        return pattern.matcher(source).results().findFirst().map(match -> match.group(1));
    }

    /** Like {@code version 7 of 'churn'}. */
    @Override
    public String toString() {
        return "version " + Words.oneLine(number) + " of " + Words.quote(model);
    }
}
