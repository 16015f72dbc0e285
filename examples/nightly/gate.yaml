# Watches whichever version is the champion. With a state, each night continues one chart.
name: breast-cancer-nightly
model: models:/breast-cancer@champion
data:
  # In production, read the runs that your scoring job logs each day instead:
  #   predictions: {experiment: scoring, filter: "tags.model = 'breast-cancer'", path: predictions.csv}
  predictions: model:/predictions.csv
falseAlarm: 0.05   # ever, for all the default monitors together
