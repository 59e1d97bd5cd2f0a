# Category a: enough failures to fit a law. All data are synthetic.
spec_version: 1
equipment: {id: category-a-relays, name: Interposing relays, safety_related: false}
document: {organisation: Example plant (synthetic data)}
as_of: 2026-06-30
time_unit: hours
age: 15000
assumptions:
  law: {value: lognormal, rationale: Lowest AIC of the five laws}
nodes:
  - id: contacts
    name: Contact set
    failures: {records: data/relay-lives.csv}
