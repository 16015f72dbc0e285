"""Trains two models, logs their predictions to MLflow, and registers both as versions of "breast-cancer".

The data are the Wisconsin Diagnostic Breast Cancer set (Wolberg, Street and Mangasarian, CC BY 4.0), as bundled
with scikit-learn. MLFLOW_TRACKING_URI names the server.
"""

import mlflow
import pandas as pd
from sklearn.datasets import load_breast_cancer
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import train_test_split
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

MODEL = "breast-cancer"

features, labels = load_breast_cancer(return_X_y=True, as_frame=True)
# Most rows are held out, because a promotion needs evidence.
train, test, train_labels, test_labels = train_test_split(features, labels, test_size=0.7, random_state=0)

mlflow.set_experiment(MODEL)
for alias, columns in [
    ("champion", ["mean texture", "mean smoothness"]),
    ("challenger", list(features.columns)),
]:
    model = make_pipeline(StandardScaler(), LogisticRegression()).fit(train[columns], train_labels)
    predictions = pd.DataFrame(
        {
            "id": test.index,
            "probability": model.predict_proba(test[columns])[:, 1],
            "outcome": test_labels,
        }
    )
    with mlflow.start_run(run_name=alias):
        mlflow.log_text(predictions.to_csv(index=False), "predictions.csv")
        logged = mlflow.sklearn.log_model(
            model,
            name="model",
            registered_model_name=MODEL,
            pip_requirements=["scikit-learn"],
        )
    mlflow.MlflowClient().set_registered_model_alias(MODEL, alias, logged.registered_model_version)
    print(f"Version {logged.registered_model_version} is models:/{MODEL}@{alias}")
