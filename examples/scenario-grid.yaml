# How strong would a confounder have to be? The cohort of wtc-asthma/, with 30 scenarios.
version: 1
title: Confounder strengths that would explain the asthma result
design: cohort
data:
  counts:
    - {exposedCases: 476, unexposedCases: 450, exposedNoncases: 9286, unexposedNoncases: 15536}
corrections:
  - bias: confounding
    measure: RR
    effect: [1.5, 2, 3, 4, 6, 8]
    prevalenceExposed: 0.9
    prevalenceUnexposed: [0.1, 0.3, 0.5, 0.7, 0.9]
tippingPoints:
  - {parameter: effect, quantity: estimate}
