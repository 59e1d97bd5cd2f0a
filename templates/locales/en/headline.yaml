headline:
  equipment: Equipment
  as_of: Assessed as of
  grade: Technical state
  wear: Wear
  gamma_life: γ-life from restoration
  weak_link: Weak link
  cause: Limited by
  method: Method
  due_date: Maintenance due by
  time_to_maintenance: Time to maintenance
  survival_to_due: Chance of lasting
  by_law: "{law:term.law} law"
  no_date: no date
  nothing: no estimate
  cause_statistical: failure statistics
  cause_experts: the experts' estimate
  warnings: Warnings
