# Category b: a falling parameter, planned by what its sister units did. All data are synthetic.
spec_version: 1
extends: profiles/safety.yaml
equipment: {id: category-b-elbow, name: Feedwater elbow}
as_of: 2026-06-30
time_unit: years
usage_per_year: 1
age: 11.2
nodes:
  - id: wall
    name: Pipe wall
    access: outage
    parameters:
      - id: thickness
        name: Wall thickness
        kind: thickness
        unit: mm
        limit: {min: 8}
        readings: data/elbow-thickness.csv
        analogues: data/elbow-sisters.csv
