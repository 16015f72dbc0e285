"""The metrics of many chunks at once. A metric that a chunk does not define is NaN."""

import numpy as np
from streams import Floats, Looks


def metrics_of(chunks: Looks) -> dict[str, Floats]:
    actual, predicted = chunks.outcome, chunks.predicted
    size = actual.shape[1]
    events, flagged = actual.sum(axis=1), predicted.sum(axis=1)
    hits = (actual & predicted).sum(axis=1)
    false_hits = flagged - hits
    others = size - events
    # Ties are too rare in these streams to show.
    ranked = np.take_along_axis(actual, chunks.probability.argsort(axis=1), axis=1)
    ordered_pairs = ranked @ np.arange(size) - events * (events - 1) / 2
    with np.errstate(invalid="ignore"):
        return {
            "event_rate": events / size,
            "flag_rate": flagged / size,
            "accuracy": (hits + others - false_hits) / size,
            "precision": hits / flagged,
            "recall": hits / events,
            "f1": 2 * hits / (events + flagged),
            "specificity": (others - false_hits) / others,
            "roc_auc": ordered_pairs / (events * others),
            "log_loss": chunks.log_loss.mean(axis=1),
        }
