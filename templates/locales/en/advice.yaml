advice:
  action:
    keep_regime: keep the present maintenance regime.
    inspect_weak_links: "check {parameter} on routine rounds; wear is {wear:percent}."
    monitor_parameters: "monitor {parameter}; wear is {wear:percent}."
    plan_repair: "plan a repair; {parameter} shows a wear of {wear:percent}."
    repair_overdue: repair at the first opportunity.
    emergency_repair: "take out of service for emergency repair; {parameter} shows a wear of {wear:percent}."
    repair_soon: plan a repair now, since it falls due within the time needed to prepare it.
    repair_small_margin: "plan a repair; {parameter} has little margin to its limit."
    monitor_small_margin: "monitor {parameter}; it has little margin to its limit."
    watch_ungraded: "keep it under watch; no readings show how worn it is."
    fails_on_demand: "find why it fails on demand, and remove the cause."
  deadline:
    ahead_date: "Repair {date:by}."
    ahead_time: "Repair within {time:time_left} of operation."
    now_date: "The repair is due now, on {date:date}."
    now_time: The repair is due now.
    passed_date: "The repair was due on {date:date}."
    passed_time: "The repair is overdue by {late:time}."
    unknown: No due date can be computed.
    no_repair: No repair is foreseen.
    far: "A repair is foreseen only {date:by}."
    if_inspected: "That counts on the inspections; with no work at all, the chance of failure by then is {chance:risk}."
    any_cause: "The chance of a failure from any cause by then is {chance:risk}."
  set_by:
    parameter: "The trend of {parameter} sets the repair date."
    statistical: "The failure statistics set the repair date."
    experts: "The experts' estimate sets the repair date."
    nothing: "Take more readings of {parameter}."
  inspection:
    now: Inspect now.
    date: "Inspect {date:by}."
    time: "Inspect within {time:time_left} of operation."
findings:
  overdue: "the repair is overdue by {by:time}."
  age_assumed:
    age: "the spec gives neither age nor in_service, so the age is taken as {age:exact_time}. If the equipment is older, the date is too late."
    first_reading: "the spec gives neither age nor in_service, so the first reading, {value:exact}, is taken as the as-new value. If the part was already worn, the grade is too good; give in_service or initial."
  no_calendar: "Time is counted in {unit}, and the spec has no usage_per_year, so due dates cannot be given."
  overdue.inspection: "the due date passed {by:time} ago, and its condition is no longer known. Inspect it, and assess again."
terms:
  action:
    keep_regime: Keep the regime
    inspect_weak_links: Inspect on rounds
    monitor_parameters: Monitor
    plan_repair: Plan repair
    emergency_repair: Emergency repair
    hold_spares: Hold spares
    address_mode: "Failure mode"
    overhaul_interval: Overhaul interval
    repair_by_condition: Repair by condition
  verdict:
    put_off: can be put off
    keep: stays as planned
    sooner: must come sooner
    undecided: cannot be judged yet
  finding:
    overdue: overdue
    age_assumed: age assumed
    no_calendar: no calendar
