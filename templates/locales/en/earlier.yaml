# Only users' copies of the templates of earlier releases ask for these.
report:
  front:
    advice: What to do
    findings: What to be wary of
    critical: "Critical findings: {count:exact}. Read them before relying on the figures above."
    undated: "The figures above do not cover these nodes, which have no estimate: {nodes}."
    papers_date: "For comparison, the sources' DN rule gives {date:date}."
    papers_time: "For comparison, the sources' DN rule gives {time:time_left}."
  overview:
    joint_chance: The chance of lasting on page one is for all nodes together, up to the due date, so it can be lower than γ.
    note: Times count from the date of assessment, and are rounded down. Only nodes with measured parameters have a wear and a grade.
  facts:
    promised: Time to the due date
    promised_until: Due date
    start: Start value
    planned_by: Planning life
    required: Needed for the γ-life
    required_for_mean: Needed for the mean
    exact: Exact failure times
    limit: Allowed range
    current: Last value
    readings: Readings
    alert: Without an alert
    mean_life: Mean life
    gamma_life: γ-percent life
    time_left: Time to maintenance
    due_date: Due date
  columns:
    category_short: Cat.
    promised: "To the due date, {unit}"
    promised_until: Due date
    planning_rate: Planning rate
    trend_life: "Straight line, {unit}"
    expected_life: "Median life left, {unit}"
    number: No.
    category: Category
    time_left: "To maintenance, {unit}"
    shift: "Change, {unit}"
  node:
    life_at_gamma: "{life:time} (γ = {gamma:exact} %)"
  formula:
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
    better_law: Lesser of two laws' bounds
    time_from_now: Time left by this evidence alone
  fleet:
    sisters: What the sister units had left
    known_lives: "The life is known for {count:count.sister}, of which {crossed:exact} reached the limit. One that stopped near it is completed by its own forecast."
    sisters_life: "At this unit's margin, rate and age, they typically had {typical:time} left. Predicting each from the others errs by about {spread:percent}, which leaves {life:time} at γ = {gamma:exact} %."
    compared: This bound is shown for comparison.
    why:
      too_few: A bound needs three, so the unit's own forecast plans.
      unlike: None was in a state like this unit's, so its own forecast plans.
      outlived: Most sisters have run longer with no end in sight, so the unit's own forecast plans.
      own_signs: The unit's own readings foretell a much earlier end than theirs, so its own forecast plans.
      scattered: They differ too much to improve on the unit's own forecast, and do not contradict it, so that forecast plans.
  forecast:
    window: "The level and the rate come from the last {window:time} of readings."
    from_earlier: The rate comes from earlier intervals.
    left_out: "The date is earlier without {count:count.reading} in doubt, and so is taken that way."
    cycle: "A yearly swing of ±{amplitude:number} is added to the level."
    log: The wear, σ, d and a are on the logarithmic scale.
    margin: "(of {distance:number}; the rest is kept for scatter and unsteady wear)"
    watched: "(from {watched:time} watched, since a new fault can start at any time)"
    late_onset: "(cut short, since the last life was quiet at first and then wore fast; {watched:time} count)"
  parameter:
    papers: The sources' figures follow for comparison. They assume a straight line and the scatter ν, and do not set the date.
  figure:
    fit_alone: Survival, with the γ-life and its lower bound where they exist.
    all_nodes: All nodes, in order of urgency. Times beyond the top of the axis are drawn at the top.
    survival: Survival from the last restoration, by the DN law of the parameter with the shortest γ-life.
    fiducial: Fiducial distribution of the mean wear rate.
    trend: Readings and forecast. The band spans the times at which each level may first be reached.
    backtest: Each dot is one prediction. Those to the right of 1 would have been too late; beyond 4 they are drawn at 4.
    bayes: The life before and after the failures are taken in; dashed lines mark the means.
    experts: Each expert's range with the weighted mean, and the survival that follows from it.
    groups: "Survival by group: solid by the source, dashed by likelihood. Dots stand at the assigned lives."
    spares: The risk of running short against the number of spares.
    availability: Availability against the interval between planned overhauls.
  failures:
    beyond: far beyond the records
    shown: Shown for comparison; this fit does not set the date.
  system:
    chart: The chance that the equipment as a whole lasts.
  standby:
    chart: Mean unavailability against the interval between tests.
  costs:
    chart: Cost per unit of time against the age of renewal. It postpones no due date.
