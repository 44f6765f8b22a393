# 45 of 150 cows test positive for brucellosis: the first example of epiR's epi.prev.
version: 1
design: cohort
data:
  counts:
    - {exposedCases: 45, exposedNoncases: 105, unexposedCases: 0, unexposedNoncases: 0}
corrections:
  - {bias: outcome-misclassification, sensitivity: 0.96, specificity: 0.89}
