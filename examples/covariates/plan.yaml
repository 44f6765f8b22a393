# A risk ratio, adjusted for covariates and corrected for an exposure that the records miss.
# The people are simulated by simulate.R, with a true risk ratio of 2.
version: 1
title: The drug and bleeding, in a simulated cohort
design: cohort
data:
  file: cohort.csv
  exposure: {column: drug, exposed: 1}
  outcome: {column: bleed, case: 1}
adjustment:
  model: modified-poisson
  covariates: [age, sex, kidney]
  reference: {kidney: none}
corrections:
  - bias: exposure-misclassification
    sensitivity: beta(160, 40)
    specificity: beta(285, 15)
    note: As if a validation study had found 160 of 200 users, and cleared 285 of 300 others.
psa: {iterations: 100000, seed: 1}
eValue: {}
