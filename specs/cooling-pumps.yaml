# Five pumps from one workbook of synthetic data: a register, their readings and their repairs.
for_each: {file: data/cooling-pumps.xlsx, sheet: Register, key: Tag}
equipment: {id: {column: Tag}, name: {column: Name}}
as_of: latest
time_unit: hours
age: measured
usage_per_year: measured
nodes:
  - id: bearing
    name: Drive-end bearing
    maintenance: {file: data/cooling-pumps.xlsx, sheet: Repairs}
    parameters:
      - id: vibration
        name: Vibration velocity
        kind: vibration
        unit: mm/s
        limit: {max: {column: Limit}}
        alert: {max: {column: Alert}}
        readings: {file: data/cooling-pumps.xlsx, sheet: Vibration}
        analogues: others
overrides:
  CW-5:
    assumptions: {gamma: {value: 99, rationale: It has no standby}}
