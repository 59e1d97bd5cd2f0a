# A fleet of pumps: lives without a law, the failure flow, spares and availability. All data are synthetic.
spec_version: 1
equipment: {id: pump-fleet, name: Service-water pumps, safety_related: false}
document: {organisation: Example plant (synthetic data)}
as_of: 2026-06-30
time_unit: hours
usage_per_year: 6000
age: 1500
nodes:
  - id: seal
    name: Mechanical seal
    assumptions:
      law: {value: nonparametric, rationale: Many failures were found only at inspections}
    failures: {records: data/seal-lives.csv}
    density:
      methods: [kernel, projection, root]
      basis: cosine
      prior: data/seal-prior.csv
    spares: {units: 20, horizon: 18000, risk: 0.001}
    availability: {planned_duration: 24, repair_duration: 240}
  - id: unit
    name: Pump unit
    failures: {events: data/pump-repairs.csv}
    spares:
      units: 20
      horizon: 6000
      risk: 0.01
      # This pump is nearly new, but the stock serves the whole fleet at its present ages.
      ages: [61000, 63000, 64000, 67000, 74000, 74000, 75000, 79000, 79000, 84000,
             84000, 85000, 86000, 86000, 89000, 89000, 89000, 91000, 97000, 97000]
    availability: {planned_duration: 72, repair_duration: 400}
