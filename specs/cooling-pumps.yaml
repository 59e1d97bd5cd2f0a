# Five pumps from one workbook of synthetic data: a register, their readings and their repairs.
for_each: {file: data/cooling-pumps.xlsx, sheet: Register, key: Tag}
equipment: {id: {column: Tag}, name: {column: Name}}
as_of: 2026-06-30
time_unit: hours
age: {column: Running hours}
usage_per_year: {column: Hours per year}
nodes:
  - id: bearing
    name: Drive-end bearing
    maintenance: {file: data/cooling-pumps.xlsx, sheet: Repairs, columns: {time: Hours}}
    parameters:
      - id: vibration
        name: Vibration velocity
        kind: vibration
        unit: mm/s
        limit: {max: {column: Limit}}
        alert: {max: {column: Alert}}
        readings: {file: data/cooling-pumps.xlsx, sheet: Vibration, columns: {time: Hours}}
        analogues: others
overrides:
  CW-5:
    assumptions: {gamma: {value: 99, rationale: It has no standby}}
