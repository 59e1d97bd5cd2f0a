# 177 GTD-350 helicopter engines by assigned life, from Anipko and Ilenko, Tables 1 and 2.
# The assessed engine is new; its yearly use is synthetic.
spec_version: 1
equipment: {id: paper-gtd350, name: GTD-350 engines of Anipko and Ilenko}
as_of: 2026-06-30
time_unit: hours
usage_per_year: 100
age: 0
assumptions:
  gamma: 90
  law: {value: exponential, rationale: The paper's model, source: Anipko and Ilenko}
nodes:
  - id: engine
    name: Engine
    failures:
      groups:
        - {id: 250 h, assigned_life: 250, units: 8, failures: 0, exposure: 1204}
        - {id: 375 h, assigned_life: 375, units: 1, failures: 0, exposure: 310}
        - {id: 500 h, assigned_life: 500, units: 43, failures: 10, exposure: 6425}
        - {id: 750 h, assigned_life: 750, units: 33, failures: 8, exposure: 5636}
        - {id: 1000 h, assigned_life: 1000, units: 24, failures: 1, exposure: 8531}
        - {id: 1500 h, assigned_life: 1500, units: 68, failures: 16, exposure: 13527}
