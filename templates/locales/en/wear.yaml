charts:
  readings: readings
  limit: limit
  overhaul: past overhaul
  now: now
  due: due date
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
  as_read: as read
  corrected: corrected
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
    governing: "Phase {phase} is due first, and the figures below are for it."
    other_limit: toward the other limit
    papers: The sources' figures follow for comparison. They assume a straight line and the scatter ν, and do not set the date.
    papers_nu: The declared ν gives an earlier date than the forecast, by the papers' formulas below.
    latest: Last readings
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
    promised: Time left by this evidence alone
    time_to_repair: Time to repair
    by_hand: A straight line, to check by hand
    corrosion: By API 570
    by_forecast: By the forecast
    papers_date: The papers' rule would give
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
    wear: "{wear:percent} of the way from {start:number} to the limit"
    margin: "(of {distance:number}; the rest is kept for scatter and unsteady wear)"
    watched: "(from {watched:time} watched, since a new fault can start at any time)"
    late_onset: "(cut short, since the last life was quiet at first and then wore fast; {watched:time} count)"
    basis: "The record holds {count:count.reading}, and the time watched is {watched:time}."
    pace:
      none: No wear stands out from the scatter, so the date allows for a fault that has not shown yet.
      slowing: The wear is slowing.
      steady: The wear is steady.
      speeding: The wear is speeding up.
    rates: "The present rate most likely lies between {low} and {high} {unit}."
    level: "The fitted level is {level}, and one reading scatters by {scatter}."
    log_scale: The wear and the scatter are on the logarithmic scale.
    without: "Readings left out as doubtful: {count:exact}; the findings name them."
    factor: "The node's failures shorten the times by the factor {factor:number}, which the appendix derives."
    sisters: "Sister units looked at: {count:exact}, of which {crossed:exact} reached the limit."
    typical: "From a state like this one, they typically had {life} left."
    own_readings: They do not show how this unit's wear will end, so its own readings set the date.
    no_margin: from the last reading, with no margin for doubt
    never: At the present rate, the line does not meet the limit.
    corrosion: "long-term loss {long}, short-term {short} {unit}; remaining life {life}"
    lasts: "With the chance γ = {gamma:exact} %, it stays within its limit for {time:time_left} from now."
    spent: "The chance that it is within its limit is already below γ = {gamma:exact} %."
  correction:
    fitted: "The readings are corrected to {column} = {at:exact}. By the fit, each unit of it changes a reading by {slope:number}."
    relative: "The readings are corrected to {column} = {at:exact}. By the fit, each unit of it changes a reading by about {slope:percent}."
    rule: "The readings are corrected to {column} = {at:exact}, by the rule that a rise of {step:exact} halves a reading."
    none: "The readings are not corrected for {column}, since its effect cannot be told from that of time."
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
glossary:
  departure:
    forecast: The sources plan by one straight line and an assumed ν. Here the date comes from the chance of reaching the limit, which weighs steady, slowing and speeding wear by how well each fits the readings.
    sister_bound: The life left is learnt from sister units in a like state, which none of the sources does. It holds if this unit wears as they did.
  symbol:
    outlook: "In a forecast: the scatter of one reading, the usable margin, and the relative growth of the rate per unit of time"
    horizon: "In a forecast: the γ-life from the last reading, and the longest promise that the time watched supports"
  short:
    outlook: σ, d, g
    horizon: T, H
