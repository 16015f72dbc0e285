data:
  predictions: predictions.csv
segments: [region]
monitors:
  - {type: calibration-cusum, alternatives: [{delta: 2}, {gamma: 0.5}]}
  - {type: calibration-cusum, alternatives: [{delta: 2}], limits: monte-carlo, paths: 200, rowsPerTimePoint: same-time}
  - {type: pit}
  - {type: pit, bet: histogram}
  - {type: relevant-deviation, metric: brier, tolerance: 0.01}
  - {type: relevant-deviation, metric: confidence, tolerance: 0.01, per: hour, baseline: 40, method: t-test}
  - {type: score-cusum}
  - {type: score-cusum, falseAlarm: 0.2, horizon: 600, batch: 25}
  - {type: bayesian-changepoint, draws: 100}
