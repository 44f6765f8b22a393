# Expected: screening-cases.R among the engine's tests, which uses optim and isoreg.
title: Imperfect tests
about: |
  Up to five visits of each person in a simulated cohort. The test has a sensitivity of 0.85 and a specificity of 0.95.
files:
  visits.csv: {copy: ../plugin/engine/src/test/resources/org/qbanodes/analysis/screening/visits.csv}
nodes:
  Visits: {node: CSV Reader, file: visits.csv}
  Repeated tests:
    node: screening.ImperfectTests
    in: [Visits, null]
    settings:
      tests: {person: id, time: day, result: result}
      intervals: "4"
      accuracy:
        sensitivity: {given: [{kind: FIXED, value: 0.85}]}
        specificity: {given: [{kind: FIXED, value: 0.95}]}
      incidence: {times: "3.0625"}
      ratios: {columns: [drug, age, site]}
    outputs:
      - {port: 1, where: {term: drug}, rows: [{coefficient: 1.0399535, se: 0.213047354, uncorrectedCoefficient: 0.732933317}], tolerance: 0.00001}
      - {port: 2, size: 0}
      - {port: 3, rows: [{estimate: 0.399395365, se: 0.0416868392, uncorrectedEstimate: 0.428305857}], tolerance: 0.00001}
      - {port: 4, size: 4}
      - {port: 5, rows: [{people: 240, tests: 860, intervals: 4, logLikelihood: -444.070603}], tolerance: 0.00001}
    view: [grouped into 4 intervals, "2.83"]
    shows: [Positive value, Time intervals]
  Beyond the last test:
    node: screening.ImperfectTests
    in: [Visits, null]
    settings:
      tests: {person: id, time: visit, result: result, positive: "1"}
      accuracy:
        sensitivity: {given: [{kind: FIXED, value: 0.85}]}
        specificity: {given: [{kind: UNIFORM, min: 0.93, max: 0.97}]}
      incidence: {times: 3 7}
      simulation: {iterations: 200}
    outputs:
      - {port: 1, size: 0}
      - {port: 3, size: 6}
      - {port: 3, where: {stage: corrected, time: 3}, rows: [{estimate: 0.375085146, uncorrectedEstimate: 0.413017285}], tolerance: 0.00001}
    warning: [cumulative incidence at 7 is missing]
    qba: screening visits.csv --id id --time visit --result result --sensitivity 0.85 --specificity uniform(0.93,0.97) --at 3,7 --iterations 200 --seed 1
