# A single-arm trial against external controls, with a missing performance score and losses to
# follow-up. The patients are simulated by simulate.R, with a true hazard ratio of 0.7.
version: 1
title: A single-arm trial against registry controls, simulated
design: person-time
data:
  file: patients.csv
  exposure: {column: arm, exposed: trial}
  outcome: {column: died, case: 1}
  time: months
timeUnit: months
adjustment:
  model: propensity
  target: exposed
  covariates: [age, prior_lines, ecog]
  reference: {ecog: 0}
  missing: impute
  horizon: 12
corrections:
  - bias: missing-values
    covariate: ecog
    shiftExposed: 0
    shiftUnexposed: [0, 0.7, 1.4]
    note: The registry may lack the score of those who are worse off.
  - bias: informative-censoring
    lost: {column: end_reason, value: lost}
    hazardRatioExposed: [1, 1.5, 2, 3]
    hazardRatioUnexposed: 1
    note: Patients may leave the trial because their disease has progressed.
tippingPoints:
  - {step: 2, parameter: hazardRatioExposed, quantity: upper}
