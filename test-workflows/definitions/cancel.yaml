title: A long simulation
about: It asks for more threads than KNIME allows. The test cancels it once it shows progress.
cancel: true
nodes:
  cohort counts:
    node: Table Creator
    table: |
      exposedCases:int, unexposedCases:int, exposedNoncases:int, unexposedNoncases:int
      476, 450, 9286, 15536
  cohort:
    node: contingency.ContingencyTable
    in: [cohort counts]
    settings:
      design: COHORT
      rows: CELLS
      cells: {exposedCases: exposedCases, unexposedCases: unexposedCases, exposedNoncases: exposedNoncases, unexposedNoncases: unexposedNoncases}
  scenarios:
    node: confounding.ConfoundingCorrection
    in: [cohort]
    settings: {confounder: {effect: {given: [{kind: SPACED, min: 1, max: 5, count: 50}]}, prevalenceExposed: {given: [{kind: BETA, alpha: 9, beta: 1}]}}}
  long: {node: psa.PsaSampler, in: [scenarios], settings: {iterations: 20000000, threads: 8}}
