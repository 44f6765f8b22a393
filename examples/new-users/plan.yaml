# A new-user cohort study, from dates to a weighted hazard ratio, risks by one year and Table 1.
# The people are simulated by simulate.R, with a true hazard ratio of 1.5.
version: 1
title: The new drug and bleeding, in simulated new users
design: person-time
data:
  file: cohort.csv
  exposure: {column: drug_concept_id, exposed: 2000000102}
  outcome: {column: bleed, case: 1}
  start: cohort_start_date
  end: cohort_end_date
adjustment:
  model: propensity
  covariates: [age, gender_concept_id, kidney_disease, prior_bleed]
  reference: {gender_concept_id: 8507}
  splines: [age]
  horizon: 365
  benchmarks: true
corrections:
  - bias: outcome-misclassification
    ppvExposed: beta(92, 8)
    ppvUnexposed: beta(87, 13)
    sensitivityExposed: 0.9
    sensitivityUnexposed: 0.8
    constant: error-rates
    missedCases: stay
    note: As if 100 charts had been reviewed in each arm. People on the new drug are seen more often.
  - bias: confounding
    effect: triangular(1.5, 1.8, 2.1)
    prevalenceExposed: 0.3
    prevalenceUnexposed: 0.2
    note: Smoking, which the records do not hold.
psa: {iterations: 100000, seed: 1}
eValue: {commonOutcome: true}
