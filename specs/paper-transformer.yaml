# The power transformer of Farhadzade et al., Table 2. The paper gives each node's wear and straight-line life, but no
# readings. These are synthetic, on a scale from 0 (new) to 1 (limit), and chosen to give the paper's figures.
spec_version: 1
equipment: {id: paper-transformer, name: Power transformer of Farhadzade et al., safety_related: false}
document: {organisation: Example with synthetic readings}
as_of: 2026-06-30
time_unit: years
age: 12
nodes:
  - id: windings
    name: Windings and insulation
    maintenance: [{time: 10.8345}]
    parameters:
      - {id: index, name: Condition index, limit: {max: 1}, readings: [[10.8345, 0], [12, 0.13]]}
  - id: oil
    name: Oil
    maintenance: [{time: 9.5348}]
    parameters:
      - {id: index, name: Condition index, limit: {max: 1}, readings: [[9.5348, 0], [12, 0.54]]}
  - id: current-transformers
    name: Built-in current transformers
    maintenance: [{time: 10.4571}]
    parameters:
      - {id: index, name: Winding resistance index, limit: {max: 1}, readings: [[10.4571, 0], [12, 0.72]]}
  - id: bushings
    name: Bushings
    maintenance: [{time: 9.4746}]
    parameters:
      - {id: index, name: Condition index, limit: {max: 1}, readings: [[9.4746, 0], [12, 0.37]]}
