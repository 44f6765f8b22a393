# Expected: survival::coxph in R, and src/test/R/adjusted-cohort.R, at the medians and over 400,000 draws.
title: Bias analysis with covariates, through a Cox model
template: true
about: |
  A simulated cohort of 2,500, whose true hazard ratio is 1.5. Older and sicker people get the new drug, and their bleeds are recorded more often. The crude ratio is 2.4. Adjustment alone gives 1.9, and with the correction 1.5.
  The correction node shows the table without covariates. The result is in Adjusted Analysis, and in the report in the workflow's data folder.
ownData: |
  Open the CSV Reader and choose your file, or connect any other reader to both Contingency Table and Adjusted Analysis. Execute it, so that the next dialog can list the values. It needs one row for each person. Pick the exposure, the outcome and the follow-up in Contingency Table, state each bias with its justification, and choose the covariates in Adjusted Analysis. In the report, change the title and the data file.
files:
  cohort.csv: {copy: data/bleeding-cohort.csv}
nodes:
  Your cohort: {node: CSV Reader, file: cohort.csv, at: [0, 1]}
  Drug and bleeding:
    node: contingency.ContingencyTable
    at: [1, 0]
    in: [Your cohort]
    settings:
      exposure: {column: drug, exposed: new}
      outcome: {column: bleed, cases: "yes"}
      amounts: {followUp: LENGTH, time: years, unit: YEARS}
    variables: {qba.measure: IRR, qba.estimate: 2.370297865}
  Missed bleeds:
    node: misclassification.MisclassificationCorrection
    at: [2, 0]
    in: [Drug and bleeding]
    settings:
      method: OUTCOME_FALSE_POSITIVE_RATE
      accuracy:
        sensitivityDiffers: true
        sensitivityExposed: {given: [{kind: BETA, alpha: 90, beta: 10}]}
        sensitivityUnexposed: {given: [{kind: BETA, alpha: 70, beta: 30}]}
        falsePositiveRate: {given: [{value: 0}]}
      step: {note: "People on the new drug are seen more often, so fewer of their bleeds are missed."}
  Cox with confounders:
    node: adjusted.AdjustedAnalysis
    at: [3, 1]
    in: [Missed bleeds, Your cohort]
    settings:
      model: cox
      covariates: {columns: [age, sex, kidney], references: [{column: kidney, level: normal}]}
    outputs:
      - {port: 2, where: {stage: observed, pooling: adjusted}, rows: [{measure: HR, estimate: 1.908224459, lower: 1.533934845, upper: 2.373843058}]}
      - {port: 2, where: {stage: corrected}, rows: [{estimate: 1.45564, lower: 1.161554, upper: 1.824183}], tolerance: 0.00002}
      - {port: 2, where: {stage: total}, rows: [{estimate: 1.4561, lower: 1.0953, upper: 1.9210}], tolerance: 0.005}
      - {port: 3, where: {stage: observed, level: severe}, rows: [{coefficient: 0.74342518516}]}
      - {port: 5, where: {stage: systematic}, rows: [{estimate: 1.4588, lower: 1.2227, upper: 1.7030}], tolerance: 0.005}
      - {port: 6, size: 0}
    variables: {qba.measure: HR, qba.seed: "1"}
    view: ["Hazard ratio, adjusted by Cox regression", "1.91 (1.53 to 2.37)", "1.46 (1.16 to 1.82)"]
    studyView: ["1.46 (1.16 to 1.82)", "Adjusted for age, sex, and kidney"]
    shows: [Time scale/Delayed entry, Simulation/Iterations]
    hides: [Target population, Time scale/Exit time]
    choices: {model: [automatic, poisson, cox, propensity]}
  data/report.html:
    node: report.BiasAnalysisReport
    at: [4, 1]
    in: [Cox with confounders]
    settings: {title: The new drug and bleeding, eValues: true, dataFile: cohort.csv, file: data/report.html, overwrite: true}
    variables: {qba.measure: HR}
    view: [The new drug and bleeding, fewer of their bleeds are missed, "a cohort of 2,500 people with 364 cases", "1.46 (1.16 to 1.82)", E-values, checksum]
    shows: [Data file]
