terms:
  action:
    keep_redundancy: Keep the redundancy
    track_rate: Track the rate
    test_interval: Test interval
    hold_conditions: Hold the conditions
    cost_interval: Least cost
charts:
  from_now: "Time from now, {unit}"
  equipment: equipment
  cost: "Cost, 1/{per_unit}"
  renewal_age: "Age of renewal, {unit}"
  run_to_failure: running to failure
  gamma_date: γ date
  calendar: present calendar
  stress:
    arrhenius: "Temperature, {scale}"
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
    node: Each node keeps its own dates, and the earliest is the equipment's. The chance of lasting until then follows the structure.
    equipment: "The equipment is due when its own chance of lasting falls to γ = {gamma:exact} %. That may be later than the due date of a node that others stand in for. Where it is earlier than a node's own date, the node is given the equipment's."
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
    refuted: That is too bad a record for the declared prior, which is set aside.
  standby:
    title: Tests on standby
    text: "A failure stays hidden until the next test. The target unavailability is {target:percent}."
    met: "The longest interval that meets it is {interval:time_left}, counted from the last passed check or restoration."
    unmet: "No interval meets it: the least unavailability is {best:percent}."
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
    level:
      arrhenius: "{stress:exact}\u00a0{unit}"
      power: "{stress:exact}"
    in_kelvins: s is in kelvins
  costs:
    title: Cost
    text: "A planned renewal costs {planned:exact} and a failure {failure:exact}. Lives follow the {law:term.law} law."
    discount: "Costs are discounted at {discount:percent} a year, and shown as the steady flow of the same present value."
    best: Least cost
    at_gamma: γ date
    at_calendar: Present calendar
    run_to_failure: Running to failure
    run_on: No planned work, to the greatest age watched
    no_date: Cost postpones no due date.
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
