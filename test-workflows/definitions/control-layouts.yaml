# Expected: by symmetry. The controls' log ratios have equal errors and a mean of 0.2; the counts mirror each other at half the time, so their error is a ratio of 2.
title: Controls in OHDSI's layout, and as counts
about: The columns are found by their names.
files:
  ohdsi.csv: |
    outcomeName,logRr,seLogRr,trueEffectSize
    control 0,0.1,0.1,1
    control 1,0.3,0.1,1
    control 2,0,0.1,1
    control 3,0.4,0.1,1
    control 4,0.2,0.1,1
    control 5,0.2,0.1,1
    control 6,0.15,0.1,1
    control 7,0.25,0.1,1
    control 8,0.05,0.1,1
    control 9,0.35,0.1,1
    bleeding,0.9,0.1,
  counts.csv: |
    term,a,b,t1,t0
    control 0,40,60,1000,2000
    control 1,60,40,1000,2000
    control 2,45,55,1000,2000
    control 3,55,45,1000,2000
    control 4,30,70,1000,2000
    control 5,70,30,1000,2000
    control 6,50,50,1000,2000
    control 7,50,50,1000,2000
    control 8,48,52,1000,2000
    control 9,52,48,1000,2000
nodes:
  published:
    node: Table Creator
    table: |
      outcome, HR:double, LCL:double, UCL:double
      bleeding, 3, 2, 4.5
  ohdsi: {node: CSV Reader, file: ohdsi.csv}
  counts: {node: CSV Reader, file: counts.csv}
  guessed:
    node: calibration.NegativeControlCalibration
    in: [published, ohdsi]
    settings: {method: PLUG_IN}
    outputs:
      - {port: 1, rows: [{term: bleeding, measure: HR, estimate: 2.456192259}], tolerance: 0.00001}
      - {port: 2, rows: [{negativeControls: 10}]}
    warning: marks an outcome of interest
    qba: calibrate --estimate 3 --lower 2 --upper 4.5 --method plug-in --controls ohdsi.csv
  counted:
    node: calibration.NegativeControlCalibration
    in: [published, counts]
    settings: {method: PLUG_IN, controls: {given: COUNTS, exposedCases: a, unexposedCases: b, exposedTime: t1, unexposedTime: t0}}
    outputs: [{port: 1, rows: [{estimate: 1.5}], tolerance: 0.0001}]
    qba: calibrate --estimate 3 --lower 2 --upper 4.5 --method plug-in --controls counts.csv --controls-counts a,b,t1,t0
    shows: [Table of controls/Exposed cases]
    hides: [Table of controls/Controls' estimate column]
  common outcome:
    node: estimate.EstimateCorrection
    in: ["counted:1"]
    settings:
      riskUnexposed: "0.3"
      confounder: {effect: {given: [{value: 4}]}, prevalenceExposed: {given: [{value: 0.3}]}, prevalenceUnexposed: {given: [{value: 0.1}]}}
    warning: too common
