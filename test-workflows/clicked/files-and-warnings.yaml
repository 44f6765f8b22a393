# The counts are made up. 40/200 against 20/200 is a risk ratio of 2, by hand.
title: Files and warnings
about: What all nodes share.
files:
  counts.yaml: |
    design: cohort
    data:
      counts: [{exposedCases: 40, unexposedCases: 20, exposedNoncases: 160, unexposedNoncases: 180}]
  few.csv:
    header: dust,asthma
    rows: {"yes,yes": 2, "no,yes": 1, "yes,no": 8, "no,no": 9, "yes,": 90}
nodes:
  read:
    node: planreader.PlanReader
    variables: {qba.estimate: 2}
  written:
    node: planwriter.PlanWriter
    in: [read]
  as PDF:
    node: report.BiasAnalysisReport
    in: [read]
    refused: [ends in .pdf, the report is HTML]
  people: {node: CSV Reader, file: few.csv}
  counted:
    node: contingency.ContingencyTable
    in: [people]
    warning: [Wald, left out]
  corrected:
    node: confounding.ConfoundingCorrection
    in: [counted]
    view: [Wald, left out]
  pooled:
    node: mantelhaenszel.MantelHaenszel
    in: [corrected]
    view: [Wald, left out]
  report:
    node: report.BiasAnalysisReport
    in: [pooled]
    view: [Wald, left out]
