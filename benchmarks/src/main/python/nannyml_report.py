"""NannyML's realised performance for a CSV, as an HTML report: nannyml_report.py TABLE REPORT.

The metrics are the six threshold and ranking metrics of a binary model, in the default ten chunks. The first half of
the rows is the reference that NannyML needs and the second half is analysed, so that no row is worked on twice.
"""

import sys

import nannyml
import pandas as pd


def main(table: str, report: str) -> None:
    rows = pd.read_csv(table)
    rows["y_pred"] = (rows["y_pred_proba"] >= 0.5).astype(int)
    half = len(rows) // 2
    calculator = nannyml.PerformanceCalculator(
        y_pred_proba="y_pred_proba",
        y_pred="y_pred",
        y_true="y_true",
        timestamp_column_name="timestamp",
        problem_type="classification_binary",
        metrics=["roc_auc", "f1", "precision", "recall", "specificity", "accuracy"],
    )
    calculator.fit(rows[:half])
    calculator.calculate(rows[half:].reset_index(drop=True)).plot().write_html(report)


if __name__ == "__main__":
    main(*sys.argv[1:])
