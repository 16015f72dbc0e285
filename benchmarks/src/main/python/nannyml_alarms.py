"""NannyML's alerts on realised performance: nannyml_alarms.py DESIGN."""

import sys
import warnings

import chunk_trials
import nannyml
import numpy as np
from chunk_metrics import metrics_of
from nannyml.thresholds import StandardDeviationThreshold
from streams import Flags, Floats, Looks

METRICS = ["roc_auc", "f1", "precision", "recall", "specificity", "accuracy"]


class NannyML:
    """Alerts when a metric is too many standard deviations from the reference chunks' mean."""

    name = "NannyML"
    default_limit = 3.0
    sample_chunks = 12

    def values(self, chunks: Looks) -> Floats:
        metrics = metrics_of(chunks)
        one_class = (metrics["event_rate"] % 1 == 0) | (metrics["flag_rate"] % 1 == 0)
        for name in ("f1", "precision", "recall"):
            metrics[name][one_class] = np.nan
        all_negative = metrics["event_rate"] + metrics["flag_rate"] == 0
        metrics["specificity"][all_negative] = np.nan
        return np.column_stack([metrics[name] for name in METRICS])

    def yardstick(self, reference: Looks) -> tuple[Floats, Floats]:
        values = self.values(reference)
        return np.nanmean(values, axis=0), np.nanstd(values, axis=0)

    def ask_package(self, reference: Looks, chunks: Looks, limits: Floats | None) -> tuple[Floats, Flags]:
        thresholds = None
        if limits is not None:
            thresholds = {
                name: StandardDeviationThreshold(limit, limit)
                for name, limit in zip(METRICS, limits.tolist(), strict=True)
            }
        calculator = nannyml.PerformanceCalculator(
            y_pred_proba="y_pred_proba",
            y_pred="y_pred",
            y_true="y_true",
            problem_type="classification_binary",
            metrics=METRICS,
            chunk_size=chunks.outcome.shape[1],
            thresholds=thresholds,
        )
        result = calculator.fit(reference.to_frame()).calculate(chunks.to_frame())
        table = result.filter(period="analysis").to_df()
        return (
            table[[(name, "value") for name in METRICS]].to_numpy(float),
            table[[(name, "alert") for name in METRICS]].eq(True).to_numpy(),
        )


if __name__ == "__main__":
    # With a rare event, most chunks warn of a metric that they do not define.
    warnings.simplefilter("ignore")
    chunk_trials.run(NannyML(), sys.argv[1])
