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
  survival_to_due: Chance of lasting until then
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
    unknown: Maintenance due by
  now: now
  after: "in {time:time_left}"
  node: Node
  repair: Repair by
  no_repair: none foreseen
  time_to_repair: "Time to repair, γ = {gamma:exact} %"
  expected_life: Median life left
  more_critical: "More critical findings: {count:exact}"
  greatest_wear: Greatest wear of any node
