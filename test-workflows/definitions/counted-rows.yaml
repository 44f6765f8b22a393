# Expected: the counts that the file is made from.
title: Counted rows give the same Study as person rows
about: GroupBy stands in for DB GroupBy. The last table's exposure has too many values for KNIME to keep a domain.
files:
  people.csv:
    header: id,drug,rash,sex
    rows: {"p,yes,yes,F": 30, "p,no,yes,F": 20, "p,yes,no,F": 70, "p,no,no,F": 180, "p,yes,yes,M": 9, "p,no,yes,M": 4, "p,yes,no,M": 41, "p,no,no,M": 96, "p,,no,M": 3}
  codes.csv:
    header: code,rash
    rows: {"D0,yes": 12, "D0,no": 28, "none,yes": 10, "D1,no": 1, "D2,no": 1, "D3,no": 1, "D4,no": 1, "D5,no": 1, "D6,no": 1, "D7,no": 1, "D8,no": 1, "D9,no": 1, "D10,no": 1, "D11,no": 1, "D12,no": 1, "D13,no": 1, "D14,no": 1, "D15,no": 1, "D16,no": 1, "D17,no": 1, "D18,no": 1, "D19,no": 1, "D20,no": 1, "D21,no": 1, "D22,no": 1, "D23,no": 1, "D24,no": 1, "D25,no": 1, "D26,no": 1, "D27,no": 1, "D28,no": 1, "D29,no": 1, "D30,no": 1, "D31,no": 1, "D32,no": 1, "D33,no": 1, "D34,no": 1, "D35,no": 1, "D36,no": 1, "D37,no": 1, "D38,no": 1, "D39,no": 1, "D40,no": 1, "D41,no": 1, "D42,no": 1, "D43,no": 1, "D44,no": 1, "D45,no": 1, "D46,no": 1, "D47,no": 1, "D48,no": 1, "D49,no": 1, "D50,no": 1, "D51,no": 1, "D52,no": 1, "D53,no": 1, "D54,no": 1, "D55,no": 1, "D56,no": 1, "D57,no": 1, "D58,no": 1, "D59,no": 1, "D60,no": 1, "D61,no": 1, "D62,no": 1, "D63,no": 1, "D64,no": 1}
nodes:
  people: {node: CSV Reader, file: people.csv}
  from people:
    node: contingency.ContingencyTable
    in: [people]
    settings: {exposure: {column: drug, exposed: "yes"}, outcome: {column: rash, cases: "yes"}, strata: {columns: [sex]}}
    warning: missing exposure
    outputs:
      - port: 2
        rows:
          - {exposedCases: 30, unexposedCases: 20, exposedNoncases: 70, unexposedNoncases: 180}
          - {exposedCases: 9, unexposedCases: 4, exposedNoncases: 41, unexposedNoncases: 96}
  counted:
    node: GroupBy
    in: [people]
    settings:
      grouByColumns: {InclList: [drug, rash, sex]}
      columnNamePolicy: Keep original name(s)
      aggregationColumn:
        columnNames: [id]
        columnTypes: {array-size: 1, "0": {is_null: false, cell_class: org.knime.core.data.def.StringCell}}
        aggregationMethod: [Count]
        inclMissingVals: {array-size: 1, "0": true}
    outputs: [{port: 1, size: 9}]
  from counts:
    node: contingency.ContingencyTable
    in: [counted]
    settings:
      exposure: {column: drug, exposed: "yes"}
      outcome: {column: rash, cases: "yes"}
      amounts: {count: id}
      strata: {columns: [sex]}
    warning: missing exposure
    sameAs: from people
  codes:
    node: CSV Reader
    file: codes.csv
    outputs: [{port: 1, noDomain: code}]
  no domain:
    node: contingency.ContingencyTable
    in: [codes]
    settings: {exposure: {column: code, exposed: D0, reference: ALL_OTHERS}, outcome: {column: rash, cases: "yes"}}
    outputs:
      - {port: 2, rows: [{exposedCases: 12, unexposedCases: 10, exposedNoncases: 28, unexposedNoncases: 64}]}
    shows: [Exposed value (text)]
    hides: [Exposed value (dropDown)]
