version: 1
title: 粉じん </script> =1+1
design: person-time
confidence: 0.9
pooling: standardized-total
measure: IRD
addHalf: true
sparseStrata: true
data:
  labels: {exposed: dust = yes, unexposed: dust = no, cases: asthma = 1, noncases: asthma = 0}
  covariates: [smoker]
  counts:
    - {stratum: 007, levels: [yes], exposedCases: 70, unexposedCases: 90, exposedTime: 2345.5, unexposedTime: 5445}
    - {levels: [no], exposedCases: 110, unexposedCases: 110, exposedTime: 2645, unexposedTime: 4445}
  leftOut:
    - {reason: missing exposure, rows: 3}
corrections:
  - bias: outcome-misclassification
    sensitivity:
      byStratum:
        007: 0.9
        no: validation(45, 50)
    falsePositiveRate: [0, 0.001]
    note: "Two lines.\nThe second."
  - bias: confounder-misclassification
    covariate: smoker
    present: yes
    sensitivity: {scenarios: [0.9, 0.95]}
    specificity: {scenarios: [0.99, 1]}
  - bias: exposure-misclassification
    sensitivityCases: normal(0.9, 0.02, 0, 1)
    sensitivityNoncases: logit-normal(2, 0.2)
    specificityCases: logit-logistic(2, 0.2, 0.9, 1)
    specificityNoncases: limits(0.98, 0.96, 0.99)
    correlations:
      - {between: [sensitivityCases, sensitivityNoncases], rho: 0.8}
  - bias: selection
    exposedCases: uniform(0.8, 0.9)
    unexposedCases: triangular(0.7, 0.8, 0.9)
    exposedTime: trapezoidal(0.6, 0.7, 0.8, 0.9)
    unexposedTime: beta(80, 20)
  - bias: confounding
    measure: IRR
    effect: log-normal(0.5, 0.1, 1, inf)
    prevalenceExposed: {draws: [0.5, 0.6, 0.7]}
    prevalenceUnexposed: {draws: [0.3, 0.35, 0.5]}
psa: {iterations: 500, seed: -9223372036854775808, randomError: conventional, threshold: 0.01}
mantelHaenszel: {exact: true, testBased: true}
tippingPoints:
  - {step: 5, parameter: effect, quantity: lower, measure: IRR, target: 1.1}
eValue: {trueValue: 1.1, commonOutcome: true}
