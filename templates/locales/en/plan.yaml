plan:
  title: Maintenance plan
  as_of: As of {date:date}
  status:
    cannot_wait: cannot wait
    failed: spec failed
    no_due_date: no date
    planned: planned
    later: repair later
    over_capacity: over capacity
    later_inspection: in a later outage
    no_repair: inspection only
  tally:
    repair_now: Repairs that cannot wait
    inspect_now: Inspections that cannot wait
    no_date: Nodes without a date
    failed: Specs that failed
    planned: Repairs planned
    later: Repairs later
    over_capacity: Repairs put past their date
  legend:
    cannot_wait: repair that cannot wait
    planned: planned repair
    later: later repair
    over_capacity: repair put past its date
    others: other repairs
    safety: safety-related
    not_safety: other
  site:
    search: Search
    all: All
    sort: Sort by
    urgency: Urgency
    no_repair: Inspection only
    shown: Shown
    nothing: Nothing matches.
    limit: limit
    wear: wear {wear:percent}
    risk: risk {risk}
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
    changes: Changes since {date:date}
    repairs_over_capacity: Repairs that fit no listed outage
    risk: Chance and consequence
    joins: Opened in successive outages
    approval: Approval
    repairs_distant: Repairs over ten years ahead
    no_date: Nodes without a date
  outage: Outage {name}
  rule: Each repair goes to the last outage that starts before its date, if there is room.
  last_outage: This is the last outage listed, so it also takes everything due later. A longer schedule may let some of that wait.
  calendar_note: The overhaul by the present interval, against the due date by condition. Nothing is put off while a node has no date or a finding is critical.
  timeline_note: Dates beyond either end of the axis are drawn at that end. A count by month leaves the later repairs out.
  due_each_month: Nodes due in the month
  today: date of the plan
  later_rule: A repair that is due after {date:date} is left for an outage that is not listed yet.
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
    changes: Changes
    joins: Opened twice
    years: By year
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
    due_date: Due date
    time_left: Time to the due date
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
    chance: Chance if skipped
    risk: Risk
    cost: Cost
    hours: Crew hours
    failure_cost: Cost of a failure
    budget: Budget
    hours_available: Crew hours available
    budget_short: Budget short by
    hours_short: Crew hours short by
    moved_from: Moved from
    added_risk: Added risk
    order_id: Work order
    inspections: Inspections
    state: State and findings
    why: Why
    dates: Dates
    change: Change
    cause: Cause
    was: Was
    now: Now
    old_date: Earlier date
    old_outage: Earlier outage
    next_outage: Next outage
    days: Life given up, days
    life_cost: Its worth
    year: Year
    failures: Expected failures
    parts: Parts
    role: Role
    signatory: Name and position
    signature: Signature
  concern:
    repair_now: The repair cannot wait.
    inspect_now: The inspection cannot wait.
    unacceptable: Unacceptable state.
    critical: Critical finding.
    over_capacity: Put past its date.
    unsatisfactory: Unsatisfactory state.
  no_date:
    on_demand: It fails on demand and does not wear, so it has no date.
    no_estimate: The data give no estimate yet.
    repair: Repair within {time} of operation.
    inspection: Inspect within {time} of operation.
  short:
    budget: Outage {name} is short of budget by {by:exact} for its safety-related repairs.
    hours: Outage {name} is short of crew hours by {by:exact} for its safety-related repairs.
    no_cost: 'The budget of outage {name} leaves out repairs that have no cost: {by:exact}.'
    no_hours: 'The crew hours of outage {name} leave out repairs that give none: {by:exact}.'
  moved:
    forward: brought forward from {name}
    back: put off from {name}, which adds a risk of {risk}
  order:
    repair: 'Repair {id}: {node}'
    inspection: 'Inspect {id}: {node}'
  change:
    new: new
    moved: moved
    gone: gone
  cause:
    new_equipment: equipment added
    new_node: node added
    new_failed: its spec was mended
    gone_equipment: equipment removed
    gone_node: node removed
    gone_failed: its spec failed; the work may still be due
    unlisted: the earlier plan listed only weak links
    repaired: maintenance recorded
    repair_first: the repair now comes first
    inspection_first: now due before the repair
    no_room: no room in its outage
    room: the outages' load changed
    outage_over: its outage passed with the work not recorded
    outages: the outages changed
    limit: a limit changed
    assumptions: an assumption changed
    duty: the yearly usage changed
    experts: the experts' estimate changed
    failures: new failure records
    checks: a new check
    readings: new readings
    wear: the wear changed
    reassessed: time in service, or other units' data
    release: reassessed by a newer release
  no_changes: No work is new, has moved or is gone.
  routine_changes: 'Routine changes, such as the next date of an inspection that was made, or a distant repair: {count:exact}. The workbook lists them.'
  used_of: '{used:exact} of {limit:exact}'
  in_outage: (needs an outage)
  inspect_in_outage: 'Inspect on {id}:'
  plant: Whole plant
  risk_note: 'The chance is that of reaching the limit if the repair is skipped: by the following outage, or within a year of its date where none follows. The risk is that chance times the cost of a failure. Reaching a limit is not always a failure, so it may be overstated.'
  risk_chart_note: The gravest repairs lie to the upper right, and are named. Distant repairs are left out, and a chart of costs leaves out those that have none.
  chance_axis: Chance of reaching the limit if the repair is skipped, %
  joins_note: Repairing these nodes in the earlier outage would save opening the equipment again, and give up some of each one's life.
  years_note: Only each node's next repair is counted, so the later years' repairs fall short. Failures are limits reached before that repair, with the inspections made; they lean high, as the chances do. Each repair or failure takes one part.
  order_note: An outage lists its repairs by risk. Without costs, safety-related ones come first, and then the greater chance.
