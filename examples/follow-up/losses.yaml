# The same cohort. How different would the people who were lost have to be, to change the conclusion?
version: 1
title: Losses to follow-up
design: person-time
timeUnit: days
measure: RR
data:
  file: people.csv
  exposure: {column: drug, exposed: 1}
  outcome: {column: event, case: 1}
  time: days
adjustment:
  model: propensity
  covariates: [age, frail, egfr]
  horizon: 730
corrections:
  - bias: informative-censoring
    lost: {column: reason, value: lost}
    hazardRatioExposed: [0.25, 0.5, 1]
    hazardRatioUnexposed: [1, 2, 4]
tippingPoints:
  - {parameter: hazardRatioUnexposed, quantity: lower}
