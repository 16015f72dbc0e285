package org.driftgate.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was checked.
 *
 * @param columns the column picked for each role, like {@code probability} to {@code y_pred_proba}
 */
public record Provenance(
        @Nullable ModelVersion model,
        @Nullable ModelVersion champion,
        List<Input> inputs,
        Map<String, String> columns) {

    /**
     * A file or run that was read.
     *
     * @param role {@code predictions}, {@code outcomes} or {@code champion}
     * @param url its page in MLflow
     */
    public record Input(
            String role, String location, @Nullable String url) {}
}
