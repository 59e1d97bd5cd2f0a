headline:
  equipment: Equipment
  as_of: Assessed as of
  grade: Technical state
  wear: Wear
  gamma_life: γ-life from restoration
  weak_link: Weak link
  cause: Limited by
  method: Method
  due_date: Due date
  time_to_maintenance: Time to the due date
  survival_to_due: "Chance of lasting to the due date:"
  by_law: "{law:term.law} law"
  no_date: no date
  nothing: no estimate
  cause_statistical: failure statistics
  cause_experts: the experts' estimate
  warnings: Warnings
  next:
    inspection: "Next: inspect by"
    repair: "Next: repair by"
    overdue: "Next: repair, overdue since"
    emergency: "Next: emergency repair"
    unknown: Due date
  now: now
  after: "in {time:time_left}"
  node: Node
  repair: Repair by
  no_repair: none foreseen
  time_to_repair: Time to repair
  expected_life: Median life left
  more_critical: "More critical findings: {count:exact}"
  greatest_wear: Greatest wear of any node
  repair_undated: Repair
  chance_at_repair: Without them, the chance of a failure or of reaching a limit by then is
front:
  verdict:
    fit: "Fit to run {until}."
    fit_if: "Fit to run {until}, if the work below is done on time."
    critical: "Settle the critical findings below first; only then may it run {until}."
    undated: "Not shown to be fit: there is no estimate for {nodes}. The other nodes may run {until}."
    emergency: "Not fit to run: an emergency repair is needed ({nodes})."
    repair: "Not shown to be fit to run until it is repaired ({nodes})."
    inspection: "Not shown to be fit to run until it is inspected ({nodes})."
    no_time: "Not shown to be fit to run: even now, its chance of working is too low."
    unknown: These data do not show how long it is fit to run.
    worn: "Nearly worn out: it may run only {until}, and only if the work below is done on time."
    demand_failures: "Not shown to be fit to run: it fails on demand too often ({nodes})."
  for_time: "for {time:time_left} more"
  within: "within {time:time_left}"
  whole: Whole equipment
  measured: What was measured
  recorded: What is on record
  nothing_measured: There are no readings, failure records or experts' estimates.
  actions: What must be done
  sure: How sure this is
  all_nodes: ", for all nodes together"
  repair_needs_inspections: The repair date relies on the inspections.
  chance_of_node: The chance that this node fails or reaches a limit, if nothing is done.
  chance_of_whole: The chance that the whole equipment fails, if nothing is done.
  chart:
    band: "Shaded: when each level may be reached ({low:number}–{high:exact} %)."
    overhauls: "Grey dashes: past repairs."
  to_plan: Back to the plan
  step:
    inspection: Inspect
    test: Test
    repair: Repair
    overdue: "Overdue: repair"
    emergency: Stop and repair
    unknown: Inspect or repair
    watch: Record each demand
    find_out: Gather more data
  set_by:
    nothing: the data give no date
    on_demand: failures on demand give no date
    whole: the chance of the whole equipment
    standby: the interval between tests on standby
    interval: the longest interval allowed
    half_life: "half the median life left ({source})"
    halfway: "halfway to the repair ({source})"
    owed: a fresh look is needed to rely on the dates
  because: "set by {cause}"
measured:
  last_reading: Last reading
  last_reading_date: taken on
  last_reading_time: taken at
  previous_reading: The one before
  previous_reading_date: taken on
  previous_reading_time: taken at
  current: Last value
  corrected: Last, corrected
  limit_max: Upper limit
  limit_min: Lower limit
  alert_max: Alert above
  alert_min: Alert below
  rate: Rate of change
  per_year: "{unit}/year"
  a_year: "{unit} a year"
  per_time: "{unit} per {per}"
  far: over 20 years
  failures: Failures
  exposure: Total time in service
  demands: Demands
  experts: Experts asked
  t1: Life, at least
  t2: Life, at most
  passed_at: Check passed at
  failed_at: Check failed at
  restored_at: Last restored at
