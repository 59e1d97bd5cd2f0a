# The expert example of Komarov and Kochneva: a range of 4.5 to 8.5 months gives 4.0 months at 95 % and 5.7 at 70 %.
spec_version: 1
equipment: {id: paper-experts, name: Expert example of Komarov and Kochneva}
as_of: 2026-06-30
time_unit: months
age: 0
assumptions:
  delta: {value: -0.5, rationale: Brings the normal law closer to the experts' line, source: Komarov and Kochneva}
nodes:
  - id: safety
    name: Safety-related element
    experts: &panel
      - {id: Panel, t1: 4.5, t2: 8.5}
  - id: other
    name: Other element
    assumptions:
      gamma: {value: 70, rationale: The paper's second case, source: Komarov and Kochneva}
    experts: *panel
