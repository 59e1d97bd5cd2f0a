decimal_mark: "."
date_pattern: d MMMM y
short_date_pattern: d MMM y
phase: "phase\u00a0{name}"
reading_at: "{value:exact} at {time:exact_time}"
and_more: "{listed} and {count} more"
units: {hours: hours, days: days, months: months, years: years}
per_unit: {hours: hour, days: day, months: month, years: year}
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
finding:
  limit_exceeded: limit reached
  start_past_limit: start past the limit
  overdue: overdue
  no_rate: no rate
  no_degradation: no degradation
  start_value_unknown: start value unknown
  no_reading_since_maintenance: no reading since maintenance
  accelerating: wear accelerates
  scatter_exceeds_nu: scatter above ν
  stale_reading: stale reading
  outlying_reading: outlying reading
  readings_skipped: readings skipped
  category_mismatch: category differs from data
  insufficient_failures: few failures
  no_failures: no failures
  failures_excluded: records excluded
  failures_conflict: failures contradict the life
  shape_fixed: shape assumed
  better_law: a better law
  constant_rate: constant rate
  low_coverage: weak bound
  age_assumed: age assumed
  exposure_extends_life: service extends the life
  experts_too_uncertain: experts too uncertain
  experts_disagree: experts disagree
  expert_check_failed: outside the experts' range
  few_realisations: few wear rates
  identical_rates: identical rates
  gamma_not_held: γ not held
  analogue_without_rate: sister without a rate
  analogue_not_wearing: sister without wear
  few_analogues: few sisters
  assigned_life_not_met: assigned life not met
  groups_differ: groups differ
  ageing: ageing
  beyond_data: γ-life beyond the data
  too_few_lives: too few records
  no_estimate: estimate missing
  no_calendar: no calendar
  inspection_as_maintenance: inspection listed as maintenance
  sisters_stopped_early: sisters stopped early
  backtest_failed: method failed its backtest
  poor_restoration: poor restoration
