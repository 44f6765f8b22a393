version: 1
design: cohort
data:
  counts:
    - {exposedCases: 476, unexposedCases: 450, exposedNoncases: 9286, unexposedNoncases: 15536}
corrections:
  - {bias: exposure-misclassification, sensitivity: 0.9, specificity: 0.99}
  - {bias: exposure-misclassification, ppv: 0.99, npv: 0.99}
  - {bias: outcome-misclassification, ppvExposed: 0.9, ppvUnexposed: 0.85, sensitivity: 0.9}
  - bias: dependent-misclassification
    matrix: [[0.98, 0, 0, 0.001], [0, 1, 0, 0], [0, 0, 1, 0], [0.02, 0, 0, 0.999]]
  - {bias: selection, exposedCases: 0.99, unexposedCases: 0.99, exposedNoncases: 0.98, unexposedNoncases: 0.98}
  - {bias: selection, exposedCases: 0.99, unexposedCases: 0.99, exposed: 0.98, unexposed: 0.98}
  - {bias: selection, exposedCases: 0.99, unexposedCases: 0.99, exposed: 0.98, population: 30000}
  - {bias: selection, exposedCases: 0.99, unexposedCases: 0.99, unexposed: 0.98, population: 32000}
  - {bias: selection, factor: 1.1, measure: OR}
  - {bias: selection, unselectedExposedCases: 5, unselectedUnexposedCases: 5, unselectedExposedNoncases: 90, unselectedUnexposedNoncases: 90}
  - {bias: selection, population: 34000, unselectedExposureOdds: 0.5, unselectedUnexposedRisk: 0.02, unselectedRiskRatio: 2}
  - {bias: selection, population: 36000, unselectedExposureOddsCases: 1, unselectedExposureOddsNoncases: 0.5, unselectedUnexposedRisk: 0.02}
  - {bias: selection, population: 40000, unexposed: 0.9, selectedRiskRatioExposed: 1.2, selectedRiskRatioUnexposed: 1.1}
  - {bias: confounding, measure: RD, effect: 0.01, prevalenceExposed: 0.6, prevalenceUnexposed: 0.5}
  - {bias: confounding, measure: OR, effectExposed: 1.2, effectUnexposed: 1.1, prevalenceOddsExposed: 2, prevalenceOddsUnexposed: 1}
  - {bias: confounding, effect: 1.2, prevalenceUnexposed: 0.3, prevalenceRatio: 2}
  - {bias: confounding, effect: 1.2, prevalenceUnexposed: 0.3, prevalenceOddsRatio: 2}
  - {bias: confounding, level1Effect: 1.1, level1Prevalence: 0.3, level2Effect: 1.3, level2PrevalenceExposed: 0.3, level2PrevalenceUnexposed: 0.2}
