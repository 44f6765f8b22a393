# New asthma among World Trade Center rescue and recovery workers, by exposure to the dust cloud.
# cohort.csv has one row for each person, made from the counts of Wheeler et al. 2007: 476 of 9,762
# exposed and 450 of 15,986 unexposed. The bias parameters are illustrations, not findings.
version: 1
title: Dust cloud exposure and new asthma
design: cohort
data:
  file: cohort.csv
  exposure: {column: dust, exposed: "yes"}
  outcome: {column: asthma, case: "yes"}
corrections:
  - bias: outcome-misclassification
    sensitivityExposed: beta(90, 10)
    sensitivityUnexposed: beta(85, 15)
    specificity: trapezoidal(0.985, 0.99, 0.995, 1)
    correlations:
      - {between: [sensitivityExposed, sensitivityUnexposed], rho: 0.8}
    note: Asthma was self-reported, and exposed workers may have been examined more often.
  - bias: selection
    exposedCases: triangular(0.45, 0.5, 0.55)
    unexposedCases: triangular(0.44, 0.49, 0.54)
    exposedNoncases: triangular(0.29, 0.32, 0.35)
    unexposedNoncases: triangular(0.25, 0.28, 0.31)
    note: Enrolment was voluntary, and likelier for workers with symptoms.
  - bias: confounding
    measure: RR
    effect: triangular(1.5, 2, 3)
    prevalenceExposed: uniform(0.8, 0.95)
    prevalenceUnexposed: uniform(0.4, 0.6)
    note: Work on the debris pile, which this table does not record, may raise the risk of asthma.
psa: {iterations: 100000, seed: 1}
eValue: {trueValue: 1}
