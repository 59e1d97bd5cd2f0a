charts:
  readings: readings
  limit: limit
  overhaul: overhaul
  now: now
  due: due
  straight_line: straight line
  band: "DN forecast, {low:number}–{high:exact} %"
  operating_time: "Operating time, {unit}"
  mean_rate: mean rate
  critical_rate: critical rate
  student_rate: Student's bound
  wear_rate: "Mean wear rate, 1/{per_unit}"
  probability: Probability, %
  supporting: sisters that support the bound
  other_sisters: other sisters
  this_unit: this unit
  calibrated_life: end of calibrated life
  own_clock: "Time on each unit's own clock, {unit}"
  kept: kept
  too_late: too late
  ratio: Predicted / true remaining life
findings:
  limit_exceeded: "the last value, {value:exact}, has reached the limit of {limit:exact}."
  start_past_limit: "the start value, {value:exact}, was already at or past the limit of {limit:exact}, so the wear is taken as 100 %. Check that reading, or record the work that restored the part."
  no_rate:
    one_reading: no interval has two readings, so there is no rate and no life from the trend. Add a reading, or give the as-new value.
    no_readings: there are no readings, so its condition is unknown. Measure it, or remove the parameter.
  no_degradation: the trend is flat or improving, so it gives no life. That does not show that the part will last.
  start_value_unknown: "the value at the last restoration is unknown, and {value:exact} stands in for it. The wear may be greater than shown; give the as-new value."
  no_reading_since_maintenance: "there is no reading since the maintenance at {time:exact_time}. The worst earlier restored value, {value:exact}, stands in; take a reading."
  accelerating: the path bends toward the limit, so a straight line overstates the time left. Measure more often.
  scatter_exceeds_nu: "the scatter of the readings implies ν = {implied:number}, above the assumed {nu:exact}, so the γ-life may be too long."
  stale_reading: "the last reading is {since:time} old, while the usual gap is {gap:time}. Take a new one."
  outlying_reading: "far from neighbouring values, but kept in the calculation: {count:count.reading} ({readings}). Check for a slipped decimal point."
  poor_restoration: "the start value, {value:exact}, had already used {used:percent} of the margin of a new part, and the wear shown counts only from it. Check that it was read after the work, not before."
  few_realisations:
    none: "a fiducial bound needs three wear rates, and the data give {count:exact}."
    fallback: "a fiducial bound needs three wear rates, and the data give {count:exact}. The DN life sets the date."
    optimistic: "the fiducial bound rests on {count:count.rate}. With fewer than ten it holds less often than stated; compare Student's bound."
  identical_rates:
    rates: "all {count:exact} wear rates are the same, so the fiducial bound has no margin. Check for copied readings."
    sisters: the sister units agree within 2 %, which is taken as their scatter. Check for copied readings.
  sisters_stopped_early: "too few sister units reached the limit, so the calibrated life runs only to a wear of {wear:percent}."
  backtest_failed: "on this fleet's own history, the method in use ({method:term.planning}) kept {kept:percent} of its promises, not {gamma:percent}. The date may be too late; choose another planning method."
  gamma_not_held: "by the DN law from the last reading, the chance of lasting the planning life ({method:term.planning}) is {held:chance}, below γ = {gamma:percent}."
  analogue_without_rate: "these sister units give no wear rate (a single reading, or a start past the limit) and are left out: {units}."
  analogue_not_wearing: "these sister units show no wear, which lowers the fleet's mean rate: {units}."
  few_analogues:
    none: "the sister units cannot support a calibrated life at this γ (usable: {count:exact})."
    fallback: "the sister units cannot support a calibrated life at this γ (usable: {count:exact}). The DN life sets the date."
report:
  index:
    limit: lim
    plan: plan
    line: line
  facts:
    limit: Allowed range
    start: Start value
    current: Last value
    readings: Readings
    planned_by: Planning life
  columns:
    phase: Phase
    readings: Readings
    last_value: Last value
    planning_rate: Planning rate
    trend_life: "Straight line, {unit}"
    opening: "Interval from, {unit}"
    span: "Span of readings, {unit}"
    slope: Rate of change
    wear_rate: "Wear rate, 1/{per_unit}"
    life_left: "Life left, {unit}"
    kept: Promises kept
    used: True life used
    declined: Fell back to DN
  parameter:
    title: "Parameter: {name}"
    governing: "Phase {phase} is due first and governs. The formulas below are for it."
    other_limit: toward the other limit
  formula:
    rate: Rate of change
    trend_life: Straight-line life left
    residual: γ-life left at the last reading
    critical_life: Critical life left
    calibrated: Sisters' typical life left × margin for γ
  figure:
    trend: Readings and forecast. The band spans the times at which each level may first be reached.
    sisters: The sisters' paths, and this unit's since its last restoration.
    backtest: Each dot is one prediction. Those to the right of 1 would have been too late; beyond 4 they are drawn at 4.
  fleet:
    fiducial: Fiducial bound on the wear rate
    realisations: "The phases and sister units give {count:count.rate}; α = {alpha:exact}. At the critical rate, the wear would have been {wear:percent} by the last reading."
    mean: Mean
    critical: Critical
    express: Express bounds
    student: Student's bound
    calibration: Calibration on sister units
    declined: "The sisters cannot support a bound at this γ (usable: {count:exact})."
    support: "The bound rests on {count:count.sister}: {crossed:exact} reached the limit and {censored:exact} stopped before it. Not usable: {unusable:exact}."
    in_use: "The calibrated life, {life:time} from the last reading, sets this parameter's date."
    would_be: "The calibrated life would be {life:time} from the last reading. It does not set the date."
    reach: "Too few sisters reached the limit, so this life runs only to a wear of {wear:percent}."
    backtest: How each method did on this fleet
    protocol: "Of {units:exact} sisters, {tested:exact} reached the limit and could be tested. Each was cut at 30, 50 and 70 % of its life and predicted from the others, {predictions:exact} times in all. A sound method keeps about {gamma:exact} % of its promises or more."
terms:
  reading_at: "{value:exact} at {time:exact_time}"
  planning:
    straight_line: straight line
    dn: DN from the last reading
    dn_from_restoration: DN from the last restoration
    fiducial: fiducial bound
    calibrated: calibrated on sister units
  finding:
    limit_exceeded: limit reached
    start_past_limit: start past the limit
    no_rate: no rate
    no_degradation: no degradation
    start_value_unknown: start value unknown
    no_reading_since_maintenance: no reading since maintenance
    accelerating: wear accelerates
    scatter_exceeds_nu: scatter above ν
    stale_reading: stale reading
    outlying_reading: outlying reading
    few_realisations: few wear rates
    identical_rates: identical rates
    gamma_not_held: γ not held
    analogue_without_rate: sister without a rate
    analogue_not_wearing: sister without wear
    few_analogues: few sisters
    sisters_stopped_early: sisters stopped early
    backtest_failed: method failed its backtest
    poor_restoration: poor restoration
