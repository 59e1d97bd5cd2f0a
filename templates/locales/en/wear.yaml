charts:
  limit: limit
  now: now
  due: due date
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
  repair: repair
  alert: alert
  as_read: as read
  corrected: corrected
report:
  index:
    limit: lim
    plan: plan
    line: line
  columns:
    phase: Phase
    readings: Readings
    last_value: Last value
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
    papers_nu: The declared ν gives an earlier date than the forecast, by the papers' formulas below.
    latest: Last readings
  formula:
    rate: Rate of change
    trend_life: Straight-line life left
    residual: γ-life left at the last reading
    critical_life: Critical life left
    calibrated: Sisters' typical life left × margin for γ
    by_hand: A straight line, to check by hand
    corrosion: By API 570
    by_forecast: By the forecast
    papers_date: The papers' rule would give
  figure:
    sisters: The sisters' paths, and this unit's since its last restoration.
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
    too_few: "These are too few predictions to judge a method at this γ: those for one unit stand or fall together, and not even one unit is expected to fall short."
    command_protocol: "Units: {units:exact}, of which {tested:exact} reached the limit and could be tested. Cuts: {cuts} % of each life. Predictions: {predictions:exact}. A sound method keeps about {gamma:exact} % of its promises or more."
  forecast:
    no_wear: No wear stands out from the scatter.
    wear: "{wear:percent} of the way from {start:number} to the limit"
    basis: "The record holds {count:count.reading}, which count as {watched:time} of watching."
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
    typical: "With what they show, the median life from the last reading is {life}."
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
