# Expected: by hand. A sensitivity of 0.85 makes 476 exposed cases 560.
title: A fresh correction of each kind
about: For the checks on the dialogs themselves.
nodes:
  counts:
    node: Table Creator
    table: |
      exposedCases:int, unexposedCases:int, exposedNoncases:int, unexposedNoncases:int
      476, 450, 9286, 15536
  table: {node: contingency.ContingencyTable, in: [counts]}
  misclassification:
    node: misclassification.MisclassificationCorrection
    in: [table]
    outputs: [{port: 2, where: {stage: corrected}, rows: [{exposedCases: 560, unexposedCases: 366}]}]
  selection: {node: selection.SelectionCorrection, in: [table]}
  confounding: {node: confounding.ConfoundingCorrection, in: [table]}
  simulation: {node: psa.PsaSampler, in: [table]}
