"""Evidently's tests of classification quality: evidently_alarms.py DESIGN."""

import sys
import warnings

import chunk_trials
import numpy as np
from chunk_metrics import metrics_of
from evidently import BinaryClassification, DataDefinition, Dataset, Report
from evidently.presets import ClassificationQuality
from evidently.tests import Reference, eq
from streams import Flags, Floats, Looks

# In the order of its report.
METRICS = [
    "accuracy",
    "precision",
    "recall",
    "f1score",
    "rocauc",
    "logloss",
    "tpr",
    "tnr",
    "fpr",
    "fnr",
]


def dataset(chunks: Looks) -> Dataset:
    task = BinaryClassification(target="y_true", prediction_probas="y_pred_proba")
    rows = chunks.to_frame().drop(columns="y_pred")
    return Dataset.from_pandas(rows, DataDefinition(classification=[task]))


class Evidently:
    """Fails a test when a metric differs from the reference's by too large a share."""

    name = "Evidently"
    default_limit = 0.2
    sample_chunks = 5

    def values(self, chunks: Looks) -> Floats:
        metrics = metrics_of(chunks)
        recall, specificity = metrics["recall"], metrics["specificity"]
        zero_if_undefined = [metrics["precision"], recall, metrics["f1"]]
        return np.column_stack(
            [
                metrics["accuracy"],
                *np.nan_to_num(zero_if_undefined),
                metrics["roc_auc"],
                metrics["log_loss"],
                *(recall, specificity, 1 - specificity, 1 - recall),
            ]
        )

    def yardstick(self, reference: Looks) -> tuple[Floats, Floats]:
        whole = self.values(reference.merged(len(reference)))[0]
        return whole, whole

    def ask_package(self, reference: Looks, chunks: Looks, limits: Floats | None) -> tuple[Floats, Flags]:
        tests = {}
        if limits is not None:
            tests = {
                f"{name}_tests": [eq(Reference(relative=limit))]
                for name, limit in zip(METRICS, limits.tolist(), strict=True)
            }
        report = Report([ClassificationQuality(**tests)], include_tests=True)
        results = [report.run(dataset(chunks[i : i + 1]), dataset(reference)).dict() for i in range(len(chunks))]
        values = np.array([[it["value"] for it in run["metrics"]] for run in results])
        failed = np.array([[it["status"] == "FAIL" for it in run["tests"]] for run in results])
        # It also fails a metric that a chunk does not define. That is not held against it.
        return values, failed & ~np.isnan(values)


if __name__ == "__main__":
    # With a rare event, most chunks warn of a metric that they do not define.
    warnings.simplefilter("ignore")
    chunk_trials.run(Evidently(), sys.argv[1])
