charts:
  age: "Age, {unit}"
  survival: Survival, %
  gamma: "γ = {gamma:exact} %"
  gamma_life: "γ-life: {life:time}"
  law: "{law:term.law} law"
  earlier: earlier
  later: later
  shift: "Change in the time to the due date, {unit}"
  repair_shift: "Change in the time to repair, {unit}"
  nodes:
    number: Node's number in the table
    time_left: "To maintenance, {unit}"
    wear: Wear, %
    repair: repair, where it is later
  chance: Chance, %
  at_usage: "Dates at {usage:time} of operation a year"
report:
  title: Assessment of technical state and time to maintenance
  document_number: "Document {number}"
  rationale: "Rationale: {text}"
  more_rows: "{shown:exact} of {count:exact} rows are shown. The result JSON holds them all."
  answer:
    "yes": "yes"
    "no": "no"
  role:
    prepared: Prepared
    checked: Checked
    approved: Approved
  front:
    no_findings: The checks on the data and the methods raised no warning.
    more_on_page: "{count:exact} more: see page"
    more: "{count:exact} more"
  section:
    overview: Nodes in order of urgency
    recommendations: All recommendations
    findings: All findings
    assumptions: Assumptions
    sensitivity: Sensitivity of the due date
    inputs: Inputs and verification
    references: Symbols, departures and sources
    glossary: Symbols
    departures: Departures from the sources
    sources: Sources
    appendix: Appendix. The papers' figures, and comparisons
  many:
    scope: "Nodes in all: {count:exact}. The most urgent ({shown:exact}) have a section each; --detail all gives a section to every node."
    others: Nodes without a section
    nodes: "Nodes ({count:exact}): {names}."
    likewise: "Other nodes with this finding ({count:exact}): {names}."
    sensitivity: "The study covers the most urgent nodes only ({count:exact}), and moves the limits of those that have a section."
    inputs: "Tables of the nodes without a section ({tables:exact}) are listed in the result JSON."
    files: "So are the hashes of their files ({files:exact})."
  overview:
    schedule: A node lasts to its due date with the chance γ or more. A later repair date holds only if the inspections are made.
    marked: The sign ! marks a node with a critical finding.
    fiducial: "Over the phases and sister units, the life left is {mean:time} at the mean wear rate and {critical:time} at the critical rate."
    calendar: "The present overhaul interval is {interval:exact_time}, of which {time:time} remain. By condition, that overhaul {verdict:term.verdict}."
    rounding: A month or a year stands for its first day.
  facts:
    age: Operating time
    usage: Operation per year
    safety_related: Safety related
    as_of: Assessed as of
    id: Node id
    grade: Technical state
  columns:
    inspection_date: Inspect by
    repair_date: Repair by
    role: ""
    signatory: Name and position
    signature: Signature
    date: Date
    node: Node
    wear: Wear
    grade: State
    gamma_life: "γ-life, {unit}"
    due_date: Due date
    assumption: Assumption
    value: Value
    origin: Origin
    rationale: Rationale [source]
    weight: Weight
    estimate: Estimate
    method: Method
    law: Law
    factor: What is changed
    changed_to: Changed to
    next_step: Next step
    set_by: What set the date
    chance_at_repair: Chance of failure by the repair
    point: Point
    thickness: Last thickness
    read_on: Measured
    least_allowed: Least allowed
    long_term: Long-term rate
    short_term: Short-term rate
    remaining_life: Remaining life
    chance_then: Chance
  node:
    category: "Category {category:term.category}: {category:term.category_method}."
  formula:
    wear: Wear
    mean_life: Mean life
    gamma_life: γ-percent life
    time_left: Time left by this evidence alone
    factor: Factor
    law: Law
  factor:
    gamma: required survival γ
    nu: coefficient of variation ν
    law: law of failures
    max: "upper limit: {parameter} ({node})"
    min: "lower limit: {parameter} ({node})"
  sensitivity:
    method: One thing is changed at a time. The risk 1 − γ is halved and doubled, ν moves by a fifth, each limit moves by a tenth of its distance from the start value, and failure records are fitted by each other law.
    most: "What matters most: {factor}."
    most_for_repair: "What matters most for the repair date: {factor}."
    no_effect: "These do not move the date:"
    no_time: There is no due date, so there is nothing to vary.
    no_inputs: This report was made from a stored result, without the inputs that the study needs.
    various: by node
    stricter: stricter
    looser: looser
    as_assessed: The equipment as assessed
  appendix:
    no_date: These figures are given for comparison. The dates to act on are those in the nodes' sections.
    why: The papers draw one straight line and assume its scatter ν, while the forecast measures the scatter and allows for a change of pace, so their date may be earlier or later.
  survey:
    sound: "Sound points ({count:exact}): {names}"
    sound_means: A sound point has no warning and over 20 years left by both. Their line gives the first inspection among them; the workbook lists them all.
    yearly: Rates are the yearly loss, in the unit of the thickness.
    per_time: "Rates are the loss per {per}, in the unit of the thickness."
    api: They and the remaining life follow API 570, from the last reading. The dates come from the forecast, which weighs every reading and the gauge error.
    chance: The chance is that of reaching the limit by the repair date, with no inspection.
plan:
  columns:
    last_reading: Last reading
    last_reading_date: Its date
    long_term_rate: Long-term rate, API 570
    short_term_rate: Short-term rate, API 570
    remaining_life: Remaining life, API 570
    chance_at_repair: Chance of failure by the repair
