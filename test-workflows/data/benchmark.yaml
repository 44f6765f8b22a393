title: Benchmark of Contingency Table
about: ContingencyTableBenchmark writes the file.
nodes:
  cohort: {node: CSV Reader, file: cohort.csv}
  table:
    node: contingency.ContingencyTable
    in: [cohort]
    settings:
      exposure: {column: drug, exposed: "yes"}
      outcome: {column: event, cases: "1"}
      strata: {columns: [sex, ageGroup]}
