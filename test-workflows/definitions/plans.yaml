# Expected: the closed form; a plan that is read back must be written again as it was.
title: Plan Writer and Plan Reader
about: A plan with its own counts, and one whose rows come from a table.
files:
  counts.yaml: |
    design: cohort
    data:
      counts: [{exposedCases: 476, unexposedCases: 450, exposedNoncases: 9286, unexposedNoncases: 15536}]
    corrections:
      - {bias: confounding, effect: "uniform(1.5, 2.5)", prevalenceExposed: 0.9, prevalenceUnexposed: 0.5}
    psa: {iterations: 2000, seed: 5}
  rows.yaml: |
    design: cohort
    data: {file: cohort.csv, count: n, exposure: {column: dust, exposed: "yes"}, outcome: {column: asthma, case: "yes"}}
  misspelt.yaml: |
    design: cohort
    data: {file: cohort.csv, cuont: n, exposure: {column: dust, exposed: "yes"}, outcome: {column: asthma, case: "yes"}}
nodes:
  read:
    node: planreader.PlanReader
    settings: {file: data/counts.yaml}
    outputs:
      - {port: 2, where: {stage: corrected, pooling: mantel-haenszel, measure: RR}, rows: [{estimate: 1.36751816}]}
    view: simulation interval
  write: {node: planwriter.PlanWriter, in: [read], settings: {file: data/out/written.json, overwrite: true}}
  read back: {node: planreader.PlanReader, in: ["write:0"], settings: {file: data/out/written.json}, sameAs: read}
  not overwritten: {node: planwriter.PlanWriter, in: [read], settings: {file: data/counts.yaml}, refused: exists}
  corrected later:
    node: selection.SelectionCorrection
    in: [read]
    warning: does not cover this step
  rows:
    node: Table Creator
    table: |
      dust, asthma, n:int
      yes, yes, 476
      no, yes, 450
      yes, no, 9286
      no, no, 15536
  with rows:
    node: planreader.PlanReader
    in: [rows]
    settings: {file: data/rows.yaml}
    variables: {qba.measure: RR, qba.estimate: 1.73218967}
  without rows: {node: planreader.PlanReader, settings: {file: data/rows.yaml}, refused: connect the table}
  misspelt: {node: planreader.PlanReader, in: [rows], settings: {file: data/misspelt.yaml}, refused: cuont}
