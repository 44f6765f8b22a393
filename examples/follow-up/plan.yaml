# A simulated new-user cohort: the weighted hazard ratio and the two-year risks, corrected for errors in the outcome.
version: 1
title: Two-year risks in new users
design: person-time
timeUnit: days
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
  - {bias: outcome-misclassification, sensitivity: 0.8, falsePositiveRate: 0.00004, missedCases: stay}
