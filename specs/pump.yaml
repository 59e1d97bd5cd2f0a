# A pump with three nodes, each with another kind of evidence. All data are synthetic.
spec_version: 1
extends: profiles/safety.yaml
equipment: {id: pump, name: Make-up pump}
document: {number: RBM-2026-001}
as_of: 2026-06-30
age: 41200
calendar_interval: 14000
nodes:
  - id: bearing
    name: Thrust bearing
    maintenance:
      - {time: 18000, kind: overhaul}
      - {time: 32000, kind: overhaul}
    parameters:
      - id: vibration
        name: Vibration velocity
        kind: vibration
        unit: mm/s
        limit: {max: 7.1}
        readings: data/pump-vibration.csv
  - id: seal
    name: Shaft seal
    maintenance: [{time: 32000, kind: replacement}]
    failures: {count: 1, exposure: 20000}
    parameters:
      - id: leakage
        name: Leakage
        unit: l/h
        limit: {max: 10}
        readings: [[32000, 1.0], [34000, 1.5], [36000, 1.9], [38000, 2.5], [41000, 3.2]]
    experts:
      - {id: Operations, t1: 25000, t2: 45000}
      - {id: Maintenance, t1: 28000, t2: 50000}
  - id: coupling
    name: Coupling
    maintenance: [{time: 32000, kind: overhaul}]
    experts:
      - {id: Operations, t1: 30000, t2: 46000}
      - {id: Maintenance, t1: 34000, t2: 52000, weight: 2}
      - {id: Vendor, t1: 40000, t2: 60000}
