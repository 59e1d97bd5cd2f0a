# Three emergency diesel generators, of which any two suffice. All data, the priors too, are synthetic.
spec_version: 1
equipment: {id: diesel-generators, name: Emergency diesel generators}
document: {organisation: Example plant (synthetic data)}
as_of: 2026-06-30
time_unit: hours
age: 26000
calendar_interval: 35000
assumptions:
  gamma_for: {value: equipment, rationale: The safety case asks for power and not for each engine}
redundancy:
  - {id: generators, nodes: [dg-a, dg-b, dg-c], need: 2, common_cause: 0.03}
nodes:
  - id: dg-a
    name: Generator A
    failures: {count: 1, exposure: 175000, prior: &industry {alpha: 2, beta: 300000}}
    standby: &standby {unavailability: 0.01, repair_duration: 48, test_duration: 2}
    checks: [{time: 25700, result: pass}]
  - id: dg-b
    name: Generator B
    failures: {count: 0, exposure: 175000, prior: *industry}
    standby: *standby
    checks: [{time: 25850, result: pass}]
  - id: dg-c
    name: Generator C
    failures: {count: 2, exposure: 175000, prior: *industry}
    standby: *standby
    checks: [{time: 25950, result: pass}]
  - id: sequencer
    name: Load sequencer
    failures: {count: 1, demands: 1400, prior: jeffreys}
  - id: hose
    name: Common fuel hose
    assumptions: {law: weibull}
    conditions: {model: arrhenius, at: 60}
    failures: {records: data/hose-ageing.csv}
    costs: {planned: 2000, failure: 30000, discount: 5%}
