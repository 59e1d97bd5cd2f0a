decimal_mark: "."
date_pattern: d MMMM y
short_date_pattern: d MMM y
phase: phase {name}
reading_at: "{value:exact} at {time:exact_time}"
and_more: "{listed} and {count} more"
units: {hours: hours, days: days, months: months, years: years}
nouns:
  hours: {one: hour, other: hours}
  days: {one: day, other: days}
  months: {one: month, other: months}
  years: {one: year, other: years}
  failure: {one: failure, other: failures}
  record: {one: record, other: records}
  reading: {one: reading, other: readings}
  rate: {one: wear rate, other: wear rates}
  sister: {one: sister unit, other: sister units}
  spare: {one: spare, other: spares}
  position: {one: position, other: positions}
category: {a: a, b: b, c: c, d: d}
category_method:
  a: failure statistics
  b: parameter trend
  c: trend updated by failures
  d: expert panel
grade:
  excellent: excellent
  good: good
  satisfactory: satisfactory
  unsatisfactory: unsatisfactory
  unacceptable: unacceptable
  none: not graded
severity: {critical: critical, warning: warning, info: note}
action:
  keep_regime: Keep the regime
  inspect_weak_links: Inspect on rounds
  monitor_parameters: Monitor
  plan_repair: Plan repair
  emergency_repair: Emergency repair
  hold_spares: Hold spares
  overhaul_interval: Overhaul interval
  repair_by_condition: Repair by condition
law:
  dn: DN
  dm: DM
  weibull: Weibull
  lognormal: lognormal
  exponential: exponential
  normal: normal
  auto: lowest AIC
  nonparametric: nonparametric
estimate:
  product_limit: product-limit estimate
  kaplan_meier: Kaplan–Meier
  turnbull: Turnbull
  kernel: kernel estimate
  projection: projection estimate
  root: root estimate
planning:
  straight_line: straight line
  dn: DN from the last reading
  dn_from_restoration: DN from the last restoration
  fiducial: fiducial bound
  calibrated: calibrated on sister units
verdict:
  put_off: can be put off
  keep: stays as planned
  sooner: must come sooner
  undecided: cannot be judged
