# Expected: competing-cases.R among the engine's tests, and there coxph and survfit for the uncorrected results.
title: Competing events
about: |
  Deaths in a simulated cohort, whose certificates name cancer for 85% of the deaths from cancer and for 10% of the others.
files:
  people.csv: {copy: ../plugin/engine/src/test/resources/org/qbanodes/analysis/competing/people.csv}
nodes:
  People: {node: CSV Reader, file: people.csv}
  Death certificates:
    node: competing.CompetingEvents
    in: [People, null]
    settings:
      cause: {column: cause, ofInterest: cancer, censored: alive}
      followUp: {exit: exit, entry: entry}
      accuracy:
        sensitivity: {given: [{kind: FIXED, value: 0.85}]}
        specificity: {given: [{kind: FIXED, value: 0.9}]}
      incidence: {group: drug, times: 1 5}
      ratios: {columns: [drug, age], strata: [site]}
    outputs:
      - {port: 1, rows: [{coefficient: 0.652971041, se: 0.240100778, uncorrectedCoefficient: 0.578477544}, {coefficient: 0.0178857237}], tolerance: 0.00001}
      - {port: 2, size: 0}
      - {port: 3, where: {term: drug}, rows: [{coefficient: -0.224199365, se: 0.269046558}], tolerance: 0.00001}
      - {port: 5, where: {cause: of-interest, group: "1"}, rows: [{estimate: 0.186783619}, {estimate: 0.521157514, se: 0.0543885376}], tolerance: 0.00001}
    view: [Cumulative incidence, "1.92"]
    shows: [Cause of interest, Censored value]
  Beyond follow-up:
    node: competing.CompetingEvents
    in: [People, null]
    settings:
      cause: {column: cause, ofInterest: cancer, censored: alive}
      followUp: {exit: exit}
      accuracy:
        specificity: {given: [{kind: UNIFORM, min: 0.85, max: 0.95}]}
      incidence: {group: drug, times: 5 7}
      simulation: {iterations: 200}
    outputs:
      - {port: 1, size: 0}
      - {port: 5, size: 24}
      - {port: 5, where: {cause: of-interest, group: "0", stage: corrected, time: 5}, rows: [{uncorrectedEstimate: 0.278544492, uncorrectedUpper: 0.379304304}], tolerance: 0.00001}
    warning: [no cumulative incidence at 7]
    qba: competing people.csv --time exit --cause cause --of-interest cancer --censored alive --sensitivity 1 --specificity uniform(0.85,0.95) --by drug --at 5,7 --iterations 200 --seed 1
  Correlated accuracy:
    node: competing.CompetingEvents
    in: [People, null]
    settings:
      cause: {column: cause, ofInterest: cancer, censored: alive}
      followUp: {exit: exit}
      accuracy:
        sensitivity: {given: [{kind: UNIFORM, min: 0.8, max: 0.9}]}
        specificity: {given: [{kind: UNIFORM, min: 0.85, max: 0.95}]}
      ratios: {columns: [drug]}
      simulation: {correlations: [{first: sensitivity, second: specificity, rho: -0.6}]}
    outputs:
      - {port: 2, size: 2}
    view: [Drawn together, correlation of]
    qba: competing people.csv --time exit --cause cause --of-interest cancer --censored alive --sensitivity uniform(0.8,0.9) --specificity uniform(0.85,0.95) --covariates drug --correlation sensitivity,specificity=-0.6 --seed 1
