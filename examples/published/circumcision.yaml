# Male circumcision and HIV, with religion as the unmeasured confounder. The counts are those of Tyndall et al., as episensr's vignette gives them.
version: 1
design: cohort
data:
  counts:
    - {exposedCases: 105, unexposedCases: 85, exposedNoncases: 527, unexposedNoncases: 93}
corrections:
  - {bias: confounding, effect: 0.63, prevalenceExposed: 0.8, prevalenceUnexposed: 0.05}
