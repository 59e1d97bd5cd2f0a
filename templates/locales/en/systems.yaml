advice:
  category:
    prior: Failure data are the only evidence. They update a prior, and the upper point of the rate sets the date.
    demands: Demands are the only evidence. They give a chance of failing on demand, and no life in time.
  deadline:
    on_demand: Failures on demand give no due date.
  equipment:
    sooner: The γ of the equipment as a whole sets this, ahead of the node's own date.
    inspection: The γ of the equipment as a whole sets the inspection.
    later_date: "This is the node's own date; with its redundancy the equipment holds until {date:date}."
    later_time: "This is the node's own time; with its redundancy the equipment holds for {time:time_left}."
  redundancy:
    keep: "Group {group}: take no more than {spare:exact} of its members out of service at a time, and stagger their tests and repairs."
    independent: "Group {group}: take no more than {spare:exact} of its members out of service at a time. Show that they share no cause of failure, or give common_cause."
    restore: "Group {group}: take no further member out of service until each is restored or vouched for. After a failure, check the others for the same fault."
  rate:
    time: "plan on {high:number} failures per {unit}. Add each failure and the time served to the record."
    demand: "plan on {high:number} failures per demand. Add each demand and each failure to the record."
  standby:
    interval: "test at least every {interval:time_left}, to keep its unavailability within {target:percent}."
    now: The next test is due now.
    date: "The next test is due by {date:date}."
    time: "The next test is due within {time:time_left}."
    unmet: "no test interval keeps its unavailability within {target:percent}. Shorten its repairs or tests, or lower its failure rate."
  conditions:
    below: "keep the stress at or below {at}; the date does not hold above it."
    near: "keep the stress at {at}; the date holds for no other."
  costs:
    never: no planned renewal costs less than running to failure.
    unproven: "renewal at an age of {interval:time} would cost least, but the records are too few to prove that gain."
    sooner: "renewal at an age of {interval:time}, before the γ date, costs least."
    later: "renewal at an age of {interval:time} would cost least, but that is past the γ date."
    gamma_date: "Renewal on the γ date costs {extra:percent} more."
    date_stands: Cost postpones no due date.
findings:
  joint_survival_low:
    by_node: "Each node holds its own γ, but the chance that the equipment lasts to the due date is only {chance:chance}. To ask γ = {gamma:percent} of the whole, set gamma_for: equipment."
    at_once: "Even now the equipment's chance of working is only {chance:chance}, below γ = {gamma:percent}, so no time is promised."
  independence_assumed: "The members of the group {group} are assumed to fail independently. A common cause would lower its chance; give common_cause."
  redundancy_reduced:
    failed: "The group {group} has lost {names}. Members left: {left:exact}; needed: {need:exact}. Redundancy does not put the repair off."
    not_counted: "In the group {group}, nothing vouches for {names}, so no credit is taken. Members that count: {left:exact}; needed: {need:exact}."
  prior_conflict:
    worse: "the plant's record ({failures:count.failure}) is worse than the prior allows. The plan uses a rate of {high:number}, and the record alone gives {alone:number}. Find the cause, and use prior: jeffreys until then."
    better: "the plant's record ({failures:count.failure}) is better than the prior allows. The plan uses a rate of {high:number}, and the record alone gives {alone:number}. Check that every failure is counted, and the prior's unit."
  test_interval_unmet: "no test interval meets the target unavailability of {target:percent}. The least that tests can give is {best:percent}."
  test_overdue:
    late: "no test has been passed for {since:time}, and the interval is {interval:time_left}. Test now, or list the latest test under checks."
    unknown: the spec gives neither an age nor a passed test, so the test interval may have run out already. List the latest test under checks.
  stress_extrapolated: "the stress in service, {at:exact}, lies outside the tested range of {least:exact} to {most:exact}. The date holds only if the model and the failure mechanism stay the same there."
  stress_effect_reversed: in these records a higher stress does not shorten the life. Check the stress column and the model.
  stress_ignored: "the records were taken at stresses from {least:exact} to {most:exact}, and are pooled as they are. Add conditions to carry them to the stress in service."
  no_estimate:
    costs: there is no life law, so the costs cannot be computed.
    standby: there is no failure rate, so the test interval cannot be computed.
terms:
  action:
    keep_redundancy: Keep the redundancy
    track_rate: Track the rate
    test_interval: Test interval
    hold_conditions: Hold the conditions
    cost_interval: Least cost
  finding:
    joint_survival_low: low chance for the whole
    independence_assumed: independence assumed
    redundancy_reduced: redundancy reduced
    prior_conflict: record contradicts the prior
    test_interval_unmet: unavailability target unmet
    test_overdue: test overdue
    stress_extrapolated: stress outside the tests
    stress_effect_reversed: stress does not shorten life
    stress_ignored: stress ignored
headline:
  repair_of_whole: Repair of the equipment by
charts:
  from_now: "Time from now, {unit}"
  equipment: equipment
  cost: "Cost, 1/{per_unit}"
  renewal_age: "Age of renewal, {unit}"
  run_to_failure: running to failure
  gamma_date: γ date
  calendar: present calendar
  stress:
    arrhenius: Temperature, °C
    power: Stress
  failures_seen: failures
  suspensions: still working
  median_life: median life
  gamma_life_line: γ-life
  in_service: in service
  unavailability: Unavailability, %
  target: target
  test_interval: "test interval: {interval:time_left}"
glossary:
  source:
    nureg: Handbook of parameter estimation for probabilistic risk assessment. NUREG/CR-6823, US Nuclear Regulatory Commission, 2003.
report:
  assumption:
    gamma_for: γ is asked of
  choice:
    node: each node
    equipment: the whole equipment
  system:
    title: The equipment as a whole
    node: Each node keeps its own dates, and the earliest is the equipment's. The chance of lasting until then follows the structure, by the best estimate for each node.
    equipment: "The equipment is due when its own chance falls to γ = {gamma:exact} %, with each node at the bound that plans for it. It is due no later than a node that nothing stands in for, a node that has failed, or the reach of any readings. The tables give each node's own dates, and a recommendation takes the equipment's where that comes first."
    series: All the outermost blocks are needed. Each figure is the chance of lasting to the equipment's due date.
    series_undated: All the outermost blocks are needed.
    need: "any {need:exact} of {count:exact}"
    all: all are needed
    independent: independence is assumed
    common_cause: "common cause β = {beta:exact}"
    state:
      failed: failed
      overdue: overdue, not counted
      unknown: not counted
    more: "and {count:exact} more"
    chart: The chance that the equipment as a whole lasts.
  rate:
    title:
      time: Failure rate
      demand: Failures on demand
    data:
      time: "The record is {count:count.failure} in {exposure:exact_time}."
      demand: "The record is {count:count.failure}; the number of demands is {exposure:exact}."
    jeffreys: Jeffreys' prior adds almost nothing to it.
    industry: "The prior is the industry's. Its chance of a record at least so far out on this side is {chance}."
    plans:
      time: The rate is taken as constant, and its upper point plans.
      demand: The equipment's chance counts one demand on this node.
    gamma: gamma
    beta: beta
    per_demand: per demand
    per_time: "per {unit}"
  standby:
    title: Tests on standby
    text: "A failure stays hidden until the next test. The target unavailability is {target:percent}."
    met: "The longest interval that meets it is {interval:time_left}, counted from the last passed check or restoration."
    unmet: "No interval meets it: the least unavailability is {best:percent}."
    chart: Mean unavailability against the interval between tests.
  conditions:
    title: Operating conditions
    stress:
      arrhenius: "{stress:exact}\u00a0°C"
      power: "{stress:exact}"
    text:
      arrhenius: "Each life is carried to {at} by Arrhenius' model, fitted with the {law:term.law} law. The activation energy is {slope:number} eV."
      power: "Each life is carried to a stress of {at} by the power model, fitted with the {law:term.law} law. The exponent is {slope:number}."
    doubt: "The failure statistics below are those of the carried lives. The lower bound and the planning life also allow for the doubt in the slope, which leaves {doubt:percent} of the planning life. The curves' bands do not."
    chart: Life against stress, with the fitted lines.
  costs:
    title: Cost
    text: "A planned renewal costs {planned:exact} and a failure {failure:exact}. Lives follow the {law:term.law} law."
    discount: "Costs are discounted at {discount:percent} a year, and shown as the steady flow of the same present value."
    best: Least cost
    at_gamma: γ date
    at_calendar: Present calendar
    run_to_failure: Running to failure
    run_on: No planned work, to the greatest age watched
    chart: Cost per unit of time against the age of renewal. It postpones no due date.
  columns:
    stress: Stress
    stress_failures: Failures
    stress_suspensions: Still working
    stress_factor: Life in service is longer by the factor
    policy: Renewal by
    renewal_age: "At the age, {unit}"
    cost: "Cost, 1/{per_unit}"
    above_best: Above the least
  formula:
    rate_prior: Prior
    rate_mean: Mean
    rate_points: Lower and upper points
    rate_upper: Upper rate
    unavailability: Unavailability
    next_test: Time to the next test
    stress_factor: Factor on life
    cost: Cost per unit of time
    group: Chance of a group
