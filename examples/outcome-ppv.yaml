# A made-up cohort in which the drug has no effect: the true rate is 0.10 a year in the frail and 0.02 in the others.
# The records add false cases at 0.02 a year in everyone. So 320 of the 400 exposed cases are real, and 160 of the 240 unexposed.
version: 1
title: An outcome that is known by its PPV
design: person-time
data:
  counts:
    - {stratum: frail, exposedCases: 360, unexposedCases: 120, exposedTime: 3000, unexposedTime: 1000}
    - {stratum: not frail, exposedCases: 40, unexposedCases: 120, exposedTime: 1000, unexposedTime: 3000}
corrections:
  - {bias: outcome-misclassification, ppvExposed: 0.8, ppvUnexposed: 0.667, constant: error-rates}
