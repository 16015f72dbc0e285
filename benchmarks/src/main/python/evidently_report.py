"""Evidently's classification report for a CSV, as HTML: evidently_report.py TABLE REPORT.

It gets no reference and runs no tests, which is the least work that gives the report.
"""

import sys

import pandas as pd
from evidently import BinaryClassification, DataDefinition, Dataset, Report
from evidently.presets import ClassificationPreset


def main(table: str, report: str) -> None:
    definition = DataDefinition(
        id_column="id",
        timestamp="timestamp",
        classification=[BinaryClassification(target="y_true", prediction_probas="y_pred_proba")],
    )
    rows = Dataset.from_pandas(pd.read_csv(table, parse_dates=["timestamp"]), data_definition=definition)
    Report([ClassificationPreset()]).run(rows).save_html(report)


if __name__ == "__main__":
    main(*sys.argv[1:])
