plan:
  title: Maintenance plan
  as_of: "As of {date:date}"
  status:
    cannot_wait: cannot wait
    failed: spec failed
    no_due_date: no due date
    planned: planned
    later: repair later
  tally:
    repair_now: Repairs that cannot wait
    inspect_now: Inspections due now
    no_date: Nodes without a date
    failed: Specs that failed
    planned: Repairs planned
    later: Repairs later
  legend:
    cannot_wait: repair that cannot wait
    planned: planned repair
    later: later repair
  site:
    search: Search
    all: All
    sort: Sort by
    urgency: Urgency
    no_repair: Inspection only
    shown: Shown
    nothing: Nothing matches.
    limit: limit
  kind:
    repair: repair
    inspection: inspection
  count:
    all: Equipment
    cannot_wait: Cannot wait
    failed: Spec failed
    no_due_date: No due date
    planned: Planned
    later: Repair later
  section:
    repairs_planned: Repairs by date
    repairs_later: Repairs after the listed outages
    inspections: Inspections by month
    attention: Needs attention first
    timeline: Timeline
    outages: Outages
    planned: Equipment by due date
    calendar: Against the present calendar
  outage: "Outage {name}"
  rule: Each repair goes to the last outage that starts before its date. Outages that are over are not used.
  last_outage: This is the last outage listed, so it also takes everything due later. A longer schedule may let some of that wait.
  calendar_note: The overhaul by the present interval, against the due date by condition. Nothing is put off while a node has no date or a finding is critical.
  timeline_note: Due dates beyond either end of the axis are drawn at that end. A count by month leaves the later repairs out.
  due_each_month: Nodes due in the month
  today: date of the plan
  later_rule: "A repair that is due after {date:date} is left for an outage that is not listed yet."
  inspect_first: A repair date holds if wear goes on as it now does, so make each inspection by its own date.
  sheet:
    work: Work
    plan: Plan
    outages: Outages
    summary: Summary
    nodes: Nodes
    parameters: Parameters
    recommendations: Recommendations
    findings: Findings
    assumptions: Assumptions
  columns:
    kind: Work
    date: Date
    month: Month
    node_name: Node name
    nodes: Nodes
    repairs: Repairs
    time_to_work: Time left
    trend: Trend
    due_for: Due for
    inspection_date: Inspect by
    time_to_inspection: Time to inspection
    repair_date: Repair by
    time_to_repair: Time to repair
    expected_life: Median life left
    status: Status
    equipment: Equipment
    name: Name
    file: Spec
    as_of: Assessed as of
    due_date: Due by
    time_left: Time to maintenance
    time_unit: Time unit
    grade: State
    wear: Wear
    weak_link: Weak link
    action: Action
    findings: Findings
    outage: Outage
    start: Starts
    end: Ends
    items: Items
    overhaul_date: By the calendar
    margin_days: Difference, days
    verdict: The overhaul
    node: Node
    parameter: Parameter
    severity: Severity
    code: Code
    message: Message
    category: Category
    mean_life: Mean life
    gamma_life: γ-percent life
    trend_life: Straight-line life
    survival: Chance of lasting
    phase: Phase
    unit: Unit
    min: Lower limit
    max: Upper limit
    start_value: Start value
    current: Last value
    rate: Rate of change
    assumption: Assumption
    value: Value
    origin: Origin
    rationale: Rationale
    source: Source
