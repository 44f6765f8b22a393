# Expected: examples/new-users/simulate.R. The corrected results must come within 5% of what the hidden truth gives.
title: A new-user cohort study, from dates to report
template: true
about: |
  6,000 simulated new users of two drugs, laid out like an extract of OMOP's cohort table. The true hazard ratio is 1.5. Propensity weights alone give 1.9, since the records miss more bleeds under the old drug, hold some false ones, and lack smoking. With both corrections it is 1.6.
  The view of Adjusted Analysis has the hazard ratio, the risks by one year, the curves, Table 1 and the benchmarks. The report is written to the workflow's data folder.
ownData: |
  Open the CSV Reader and choose your file, or connect a DB Reader to both Contingency Table and Adjusted Analysis. Execute it, so that the next dialog can list the values. It needs one row for each person, with the dates on which follow-up starts and ends. Pick those, the drug and the outcome in Contingency Table. State each bias with its justification, and choose the covariates and the horizon in Adjusted Analysis. Add a column of concept ids under Categorical covariates. In the report, change the title and the data file.
files:
  cohort.csv: {copy: ../examples/new-users/cohort.csv}
nodes:
  Your cohort: {node: CSV Reader, file: cohort.csv, at: [0, 1]}
  Drug and bleeding:
    node: contingency.ContingencyTable
    at: [1, 0]
    in: [Your cohort]
    settings:
      exposure: {column: drug_concept_id, exposed: "2000000102"}
      outcome: {column: bleed, cases: "1"}
      amounts: {followUp: DATES, dates: {start: cohort_start_date, end: cohort_end_date}}
    outputs: [{port: 2, rows: [{exposedCases: 579, unexposedCases: 340, exposedTime: 1154731, unexposedTime: 1560060}]}]
  False and missed bleeds:
    node: misclassification.MisclassificationCorrection
    at: [2, 0]
    in: [Drug and bleeding]
    settings:
      method: OUTCOME_PPV_SENSITIVITY
      accuracy:
        ppvExposed: {given: [{kind: BETA, alpha: 92, beta: 8}]}
        ppvUnexposed: {given: [{kind: BETA, alpha: 87, beta: 13}]}
        sensitivityDiffers: true
        sensitivityExposed: {given: [{value: 0.9}]}
        sensitivityUnexposed: {given: [{value: 0.8}]}
      step: {note: As if 100 charts had been reviewed in each arm. People on the new drug are seen more often.}
  Smoking:
    node: confounding.ConfoundingCorrection
    at: [3, 0]
    in: [False and missed bleeds]
    settings:
      confounder:
        effect: {given: [{kind: TRIANGULAR, min: 1.5, mode: 1.8, max: 2.1}]}
        prevalenceExposed: {given: [{value: 0.3}]}
        prevalenceUnexposed: {given: [{value: 0.2}]}
      step: {note: "Smoking, which the records do not hold."}
  Weighted hazard ratio:
    node: adjusted.AdjustedAnalysis
    at: [4, 1]
    in: [Smoking, Your cohort]
    settings:
      model: propensity
      covariates: {columns: [age, gender_concept_id, kidney_disease, prior_bleed], references: [{column: gender_concept_id, level: ""}]}
      terms: {splines: [{column: age}]}
      risks: {lead: HAZARD_RATIO, wanted: true}
      questions: {benchmarks: {of: EACH}}
    outputs:
      - {port: 2, where: {stage: observed, pooling: adjusted, measure: HR}, rows: [{estimate: 1.87074146}]}
      - {port: 2, where: {stage: observed, pooling: adjusted, measure: RD}, rows: [{estimate: 0.0722480839}]}
      - {port: 2, where: {stage: total, measure: HR}, rows: [{estimate: 1.60788990}], tolerance: 0.05}
      - {port: 2, where: {stage: total, measure: RR}, rows: [{estimate: 1.55136919}], tolerance: 0.05}
      - {port: 9, where: {stage: observed, time: 365}, rows: [{risk: 0.157043116}, {risk: 0.0847950324}]}
      - {port: 10, where: {covariate: age}, rows: [{exposedMean: 69.3359375, unexposedMean: 64.2119565}]}
    variables: {qba.measure: HR, qba.seed: "1"}
    view: [Table 1, Benchmarks]
    shows: [Target population, Hazard ratio and risks/Horizon]
    hides: [Time scale/Delayed entry, Covariates/Imputations, Trimming/Lowest score kept]
  data/report.html:
    node: report.BiasAnalysisReport
    at: [5, 1]
    in: [Weighted hazard ratio]
    settings: {title: The new drug and bleeding, eValues: true, commonOutcome: true, dataFile: cohort.csv, file: data/report.html, overwrite: true}
    variables: {qba.measure: HR}
    view: [The new drug and bleeding, "6,000 people with 919 cases", Table 1, E-values]
