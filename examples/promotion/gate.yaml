# Promotes a version only on evidence that it is good, and no worse than the champion.
name: breast-cancer
data:
  predictions: model:/predictions.csv   # in the run of each version
requirements:
  - {metric: accuracy, atLeast: 0.9}
  - {metric: brier, championMargin: 0.01}
monitors:
  - type: calibration-cusum
