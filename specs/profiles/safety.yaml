# A synthetic profile for safety-related equipment. It has no `equipment` key, so a folder run passes over it.
spec_version: 1
time_unit: hours
usage_per_year: 7000
document:
  organisation: Example plant (synthetic data)
assumptions:
  gamma: {value: 95, rationale: Safety-related equipment}
  q: {value: 0.95, rationale: Level for safety systems, source: "Komarov and Kochneva, Table 1"}
  xi: {value: 0.05, rationale: Level for safety systems, source: "Komarov and Kochneva, Table 1"}
