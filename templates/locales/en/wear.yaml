charts:
  readings: readings
  limit: limit
  overhaul: past overhaul
  now: now
  due: promised until
  band: "{method:term.planning}, {low:number}–{high:exact} %"
  operating_time: "Operating time, {unit}"
  mean_rate: mean rate
  critical_rate: critical rate
  student_rate: Student's bound
  wear_rate: "Mean wear rate, 1/{per_unit}"
  probability: Probability, %
  supporting: sisters that support the bound
  other_sisters: other sisters
  this_unit: this unit
  calibrated_life: end of the γ-life by the sisters
  own_clock: "Time on each unit's own clock, {unit}"
  kept: kept
  too_late: too late
  ratio: Predicted / true remaining life
  inspection: inspect
  repair: repair
  papers_date: sources' date
  alert: alert
  middle: median
findings:
  limit_exceeded: "the last value, {value:exact}, has reached the limit of {limit:exact}."
  start_past_limit: "the start value, {value:exact}, was already at or past the limit of {limit:exact}, so the wear is taken as 100 %. Check that reading, or record the work that restored the part."
  no_rate:
    one_reading: no interval has two readings, so there is no rate and no life from the trend. Add a reading, or give the as-new value.
    no_readings: there are no readings, so its condition is unknown. Measure it, or remove the parameter.
  no_degradation:
    no_life: the trend is flat or improving, so it gives no life. That does not show that the part will last.
    within_scatter: no wear stands out from the scatter, so these readings give no repair date.
  start_value_unknown: "the value at the last restoration is unknown, and {value:exact} stands in for it. The wear may be greater than shown; give the as-new value."
  no_reading_since_maintenance: "there is no reading since the maintenance at {time:exact_time}. The worst earlier restored value, {value:exact}, stands in; take a reading."
  accelerating:
    straight_line: the path bends toward the limit, so a straight line overstates the time left. Measure more often.
    followed: the wear is speeding up. The forecast follows the bend, but a bend can sharpen, so keep to the inspection date.
  scatter_exceeds_nu: "the scatter of the readings implies ν = {implied:number}, above the assumed {nu:exact}, so the γ-life may be too long."
  stale_reading: "the last reading is {since:time} old, while the usual gap is {gap:time}. Take a new one."
  outlying_reading:
    earlier: "far from neighbouring values: {count:count.reading} ({readings}). Check for a slipped decimal point."
    last: "far from neighbouring values: {count:count.reading} ({readings}). The last reading is a fault or a mistake, so repeat it now."
  poor_restoration: "the start value, {value:exact}, had already used {used:percent} of the margin of a new part, and the wear shown counts only from it. Check that it was read after the work, not before."
  few_realisations:
    none: "a fiducial bound needs three wear rates, and the data give {count:exact}."
    fallback: "a fiducial bound needs three wear rates, and the data give {count:exact}. The forecast sets the date."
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
    fallback: "the sister units cannot support a calibrated life at this γ (usable: {count:exact}). The forecast sets the date."
  near_limit:
    scatter: "the level, {level:number}, is so close to the limit of {limit:exact} that the scatter of the readings can reach it."
    cycle: "the yearly mean, {level:number}, is so close to the limit of {limit:exact} that the yearly peak can reach it."
  alert_exceeded: "the reading, {value:exact}, has reached the alert level of {alert:exact}. Look for the cause; an alert sets no date."
  level_shift:
    better: "the value stepped from {before:exact} to {after:exact} at {time:exact_time}. Was there a repair? If so, list it under maintenance. If not, check the gauge, or the date may be too late."
    worse: "the value stepped from {before:exact} to {after:exact} at {time:exact_time}. Look for damage, unlisted work, or a change of duty or gauge."
  date_not_supported: "the chosen method ({method:term.planning}) runs past what the readings support. By their forecast, a repair is due {life:time} after the last reading."
  nu_limits_date: "the declared ν = {nu:exact} allows more scatter than the readings show, so the DN life limits the date."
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
    alert: Without an alert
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
    declined: Fell back to the forecast
  parameter:
    title: "Parameter: {name}"
    governing: "Phase {phase} is due first and governs. The formulas below are for it."
    other_limit: toward the other limit
    papers: The sources' figures follow for comparison. They assume a straight line and the scatter ν, and do not set the date.
    papers_nu: "The life by the declared ν comes from the sources' formulas:"
  formula:
    rate: Rate of change
    trend_life: Straight-line life left
    residual: γ-life left at the last reading
    critical_life: Critical life left
    calibrated: Sisters' typical life left × margin for γ
    level: Level and scatter
    margin: Usable margin to the limit
    rate_at_gamma: Rate at γ, and its growth
    wear_life: γ-life if wear goes on
    doubt_life: γ-life if the scatter hides wear
    horizon: Longest promise
    sisters_life: γ-life by the sister units
    nu_life: γ-life by the declared ν
    promised: Time promised (the least, less time elapsed)
    time_to_repair: Time to repair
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
    sisters: What the sister units had left
    known_lives: "The life is known for {count:count.sister}, of which {crossed:exact} reached the limit. One that stopped near it is completed by its own forecast."
    sisters_life: "At this unit's margin, rate and age, they typically had {typical:time} left. Predicting each from the others errs by about {spread:percent}, which leaves {life:time} at γ = {gamma:exact} %."
    why:
      too_few: A bound needs three, so the unit's own forecast plans.
      unlike: None was in a state like this unit's, so its own forecast plans.
      outlived: Most sisters have run longer with no end in sight, so the unit's own forecast plans.
      own_signs: The unit's own readings foretell a much earlier end than theirs, so its own forecast plans.
      scattered: They differ too much to improve on the unit's own forecast, and do not contradict it, so that forecast plans.
    compared: This bound is shown for comparison.
    too_few: "These are too few predictions to judge a method at this γ: those for one unit stand or fall together, and not even one unit is expected to fall short."
    command_protocol: "Units: {units:exact}, of which {tested:exact} reached the limit and could be tested. Cuts: {cuts} % of each life. Predictions: {predictions:exact}. A sound method keeps about {gamma:exact} % of its promises or more."
  front:
    papers_date: "For comparison, the sources' DN rule gives {date:date}."
    papers_time: "For comparison, the sources' DN rule gives {time:time_left}."
  forecast:
    window: "The level and the rate come from the last {window:time} of readings."
    from_earlier: The rate comes from earlier intervals.
    left_out: "The date is earlier without {count:count.reading} in doubt, and so is taken that way."
    cycle: "A yearly swing of ±{amplitude:number} is added to the level."
    log: The wear, σ, d and a are on the logarithmic scale.
    no_wear: No wear stands out from the scatter.
    wear: "wear since {start:number}: {wear:percent}"
    margin: "(of {distance:number}; the rest is kept for scatter and unsteady wear)"
    watched: "(from {watched:time} watched, since a new fault can start at any time)"
    late_onset: "(cut short, since the last life was quiet at first and then wore fast; {watched:time} count)"
terms:
  reading_at: "{value:exact} at {time:exact_time}"
  planning:
    straight_line: straight line
    dn: DN from the last reading
    dn_from_restoration: DN from the last restoration
    fiducial: fiducial bound
    calibrated: calibrated on sister units
    forecast: forecast from the readings
    auto: sister units, else forecast
    sisters: sister units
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
    near_limit: near the limit
    alert_exceeded: alert level reached
    level_shift: step in the level
    date_not_supported: date not supported
    nu_limits_date: ν limits the date
glossary:
  departure:
    forecast: The sources plan by one straight line and an assumed ν. Here the date follows the recent readings, their measured scatter and any bend, and goes no further than the time watched supports.
    sister_bound: The life left is learnt from sister units in a like state, which none of the sources does. It holds if this unit wears as they did.
  symbol:
    outlook: "In a forecast: the scatter of one reading, the usable margin, and the relative growth of the rate per unit of time"
    horizon: "In a forecast: the γ-life from the last reading, and the longest promise that the time watched supports"
  short:
    outlook: σ, d, g
    horizon: T, H
