package org.driftgate.report.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The metrics of a result, the one that best sums up a model first. */
public enum Metric {
    BRIER("brier", "Brier score", "lower is better"),
    LOG_LOSS("logLoss", "Log loss", "lower is better"),
    ACCURACY("accuracy", "Accuracy", "higher is better"),
    AUC("auc", "AUC", "higher is better"),
    MAE("mae", "MAE", "lower is better"),
    RMSE("rmse", "RMSE", "lower is better"),
    VALUE("value", "Value", "mean of the series"),
    CONFIDENCE("confidence", "Confidence", "mean, of the top class");

    private final String key;
    private final String label;
    private final String hint;

    Metric(String key, String label, String hint) {
        this.key = key;
        this.label = label;
        this.hint = hint;
    }

    /** Those that have a value, in the order of this enum. */
    public static List<Metric> in(Map<String, Double> metrics) {
        List<Metric> present = new ArrayList<>();
        for (Metric metric : values()) {
            if (metrics.containsKey(metric.key)) {
                present.add(metric);
            }
        }
        return present;
    }

    public @Nullable Double of(Map<String, Double> metrics) {
        return metrics.get(key);
    }

    /** The value with its trailing zeros, so that a column of them lines up; a dash without one. */
    public String text(Map<String, Double> metrics) {
        Double value = of(metrics);
        if (value == null) {
            return "–";
        }
        return Math.abs(value) >= 0.01 && Math.abs(value) <= 1
                ? BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_UP).toPlainString()
                : Phrases.number(value);
    }

    public String label() {
        return label;
    }

    public String hint() {
        return hint;
    }

    /** Grows as the model gets worse. A plain series has no known direction, and counts as a loss. */
    double badness(Map<String, Double> metrics) {
        Double value = of(metrics);
        if (value == null) {
            return Double.NEGATIVE_INFINITY;
        }
        return this == ACCURACY || this == AUC || this == CONFIDENCE ? -value : value;
    }
}
