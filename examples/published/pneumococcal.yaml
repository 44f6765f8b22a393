# Smoking and invasive pneumococcal disease. The counts and the error rates are those of Chu et al., as episensr's vignette gives them.
version: 1
design: case-control
data:
  counts:
    - {exposedCases: 126, unexposedCases: 92, exposedNoncases: 71, unexposedNoncases: 224}
corrections:
  - {bias: exposure-misclassification, sensitivity: 0.94, specificity: 0.97}
