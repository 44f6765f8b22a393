title: A long simulation with covariates
about: It asks for more threads than KNIME allows. The test cancels it once it fits the model on several.
cancel: {busyIn: CorrectedFit}
files:
  cohort.csv: {copy: data/bleeding-cohort.csv}
nodes:
  people: {node: CSV Reader, file: cohort.csv}
  table:
    node: contingency.ContingencyTable
    in: [people]
    settings:
      design: PERSON_TIME
      exposure: {column: drug, exposed: new}
      outcome: {column: bleed, cases: "yes"}
      amounts: {time: years}
  scenarios:
    node: misclassification.MisclassificationCorrection
    in: [table]
    settings:
      accuracy:
        sensitivityDiffers: true
        specificityDiffers: true
        sensitivityCases: {given: [{kind: BETA, alpha: 90, beta: 10}]}
        sensitivityNoncases: {given: [{kind: BETA, alpha: 90, beta: 10}]}
        specificityCases: {given: [{kind: BETA, alpha: 95, beta: 5}]}
        specificityNoncases: {given: [{kind: SPACED, min: 0.95, max: 0.99, count: 100}]}
  # Few iterations of several parameters, so that the time goes to fitting and not to interpolating.
  long:
    node: adjusted.AdjustedAnalysis
    in: [scenarios, people]
    settings: {model: cox, covariates: {columns: [age, sex, kidney]}, simulation: {iterations: 1000, threads: 8}}
