title: Assessment of technical state and time to maintenance
document_number: Document {number}
rationale: "Rationale: {text}"
more_rows: "{shown:exact} of {count:exact} rows are shown. The result JSON holds them all."
answer: {"yes": "yes", "no": "no"}
role: {prepared: Prepared, checked: Checked, approved: Approved}
index: {limit: lim, plan: plan, line: line}
front:
  advice: What to do
  findings: What to be wary of
  no_findings: The checks on the data and the methods raised no warning.
  critical: "Critical findings: {count:exact}. Read them before relying on the figures above."
  undated: "The figures above do not cover these nodes, which have no estimate: {nodes}."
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
overview:
  note: >-
    A γ-life counts from the last restoration; the time to maintenance counts from the date of assessment. It is
    rounded down. Only nodes with measured parameters have a wear and a grade. The chance of lasting on page one is for
    all nodes together, up to the due date, so it can be lower than γ.
  fiducial: "Over the phases and sister units, the life left is {mean:time} at the mean wear rate and {critical:time} at the critical rate."
  calendar: "The present overhaul interval is {interval:exact_time}, of which {time:time} remain. By condition, that overhaul {verdict:term.verdict}."
assumptions: {default: default, from_records: from the records}
assumption:
  gamma: Required survival γ
  q: Confidence q
  xi: Relative error ξ
  nu: Coefficient of variation ν
  law: Law of failures
  rate: Rate of change
  start_value: Start value
  planning: Planning life
  update: Bayesian update of
  delta: Experts' correction Δ
  alpha: Fiducial significance α
  grades: Wear thresholds
  seed: Random seed
choice:
  least_squares: least squares
  end_points: end points
  last_restoration: last restoration
  worst_restoration: worst restoration
  mean_life: mean life
  gamma_life: γ-life
  fit: fitted
facts:
  age: Operating time
  usage: Operation per year
  safety_related: Safety related
  as_of: Assessed as of
  id: Node id
  grade: Technical state
  mean_life: Mean life
  gamma_life: γ-percent life
  time_left: Time to maintenance
  due_date: Due by
  limit: Allowed range
  start: Start value
  current: Last value
  readings: Readings
  planned_by: Planning life
  failures: Accepted failures
  exposure: Total exposure
  required: Needed for the γ-life
  required_for_mean: Needed for the mean
  exact: Exact failure times
  suspended: Suspensions
  censored: Found at inspection
  late_entry: Late entries
columns:
  role: ""
  signatory: Name and position
  signature: Signature
  date: Date
  node: Node
  category: Category
  wear: Wear
  grade: State
  gamma_life: γ-life, {unit}
  time_left: To maintenance, {unit}
  due_date: Due by
  assumption: Assumption
  value: Value
  origin: Origin
  rationale: Rationale [source]
  phase: Phase
  readings: Readings
  last_value: Last value
  planning_rate: Planning rate
  trend_life: Straight line, {unit}
  opening: Interval from, {unit}
  span: Span of readings, {unit}
  slope: Rate of change
  weight: Weight
  estimate: Estimate
  wear_rate: Wear rate, 1/{per_unit}
  life_left: Life left, {unit}
  method: Method
  kept: Promises kept
  used: True life used
  declined: Fell back to DN
  expert: Expert
  t1: Surely works until, {unit}
  t2: Surely failed by, {unit}
  time_from: Working at, {unit}
  time_to: Failed by, {unit}
  count: Count
  entry: Observed from, {unit}
  reason: Reason
  law: Law
  parameters: Parameters
  log_likelihood: ln L
  aic: AIC
  lower_bound: Lower bound, {unit}
  smoothing: Smoothing
  unplaced: Beyond the data
  group: Group
  assigned_life: Assigned life, {unit}
  units: Units
  exposure: Exposure, {unit}
  removals: Early removals
  mean_age: Mean age, {unit}
  time_per_failure: Per failure, {unit}
  life_used: Life used, %
  paper_rate: λ by the source
  paper_gamma: γ(L) by the source, %
  time_to_gamma: Time to γ, {unit}
  mle_rate: λ by likelihood
  mle_gamma: γ(L) by likelihood, %
  mle_lower: Its lower bound, %
  factor: What is changed
  changed_to: Changed to
  shift: Change, {unit}
  file: File
  sha256: SHA-256
  table: Table
  rows_read: Rows read
  rows_skipped: Skipped
  how_read: Read as
node:
  category: "Category {category:term.category}: {category:term.category_method}."
  life_at_gamma: "{life:time} (γ = {gamma:exact} %)"
parameter:
  title: "Parameter: {name}"
  governing: "Phase {phase} is due first and governs. The formulas below are for it."
  other_limit: toward the other limit
formula:
  rate: Rate of change
  wear: Wear
  mean_life: Mean life
  gamma_life: γ-percent life
  trend_life: Straight-line life left
  residual: γ-life left at the last reading
  time_left: Time to maintenance (life less time elapsed)
  critical_life: Critical life left
  calibrated: Sisters' typical life left × margin for γ
  prior: Prior and data
  posterior_law: Posterior law
  posterior: Posterior mean
  factor: Factor
  sigma: Spread
  law: Law
  lower_bound: Lower bound
  better_law: Lesser of two laws' bounds
  kernel: Kernel estimate
  projection: Projection estimate
  root: Root estimate
  paper_rate: By the source
  mle_rate: By maximum likelihood
  groups_test: Test of equal rates
  power_law: Power law
  availability: Availability
figure:
  trend: Readings and forecast. The band spans the times at which each level may first be reached.
  survival: Survival from the last restoration, by the DN law of the parameter with the shortest γ-life.
  bayes: The life before and after the failures are taken in; dashed lines mark the means.
  experts: Each expert's range with the weighted mean, and the survival that follows from it.
  fit: The fitted laws over the records' own estimate and its band, and the probability plot. The law in use is drawn thick.
  fit_alone: Survival, with the γ-life and its lower bound where they exist.
  smooth: Density, survival and hazard with pointwise bands. No curve goes beyond the last observation.
  fiducial: Fiducial distribution of the mean wear rate.
  sisters: The sisters' paths, and this unit's since its last restoration.
  backtest: Each dot is one prediction. Those to the right of 1 would have been too late; beyond 4 they are drawn at 4.
  groups: "Survival by group: solid by the source, dashed by likelihood. Dots stand at the assigned lives."
  flow: Failures per unit and their rate against age, with pointwise bands.
  spares: The risk of running short against the number of spares.
  availability: Availability against the interval between planned overhauls.
fleet:
  fiducial: Fiducial bound on the wear rate
  realisations: "The phases and sister units give {count:count.rate}; α = {alpha:exact}. At the critical rate, the wear would have been {wear:percent} by the last reading."
  mean: Mean
  critical: Critical
  express: Express bounds
  student: Student's bound
  calibration: Calibration on sister units
  declined: "The sisters cannot support a bound at this γ (usable: {count:exact})."
  support: "The bound rests on {count:count.sister}: {crossed:exact} reached the limit and {censored:exact} stopped before it. Not usable: {unusable:exact}."
  in_use: "The calibrated life, {life:time} from the last reading, sets this parameter's date."
  would_be: "The calibrated life would be {life:time} from the last reading. It does not set the date."
  reach: "Too few sisters reached the limit, so this life runs only to a wear of {wear:percent}."
  backtest: How each method did on this fleet
  protocol: >-
    Of {units:exact} sisters, {tested:exact} reached the limit and could be tested. Each was cut at 30, 50 and 70 % of its
    life and predicted from the others, {predictions:exact} times in all. A sound method keeps about {gamma:exact} % of
    its promises or more.
bayes:
  title: Update by failures
  mean_life: "The prior is the DN law of {parameter}. The data are {failures:count.failure} in {exposure:time}."
  gamma_life: "The prior is a DN law centred on the γ-life of {parameter}. The data are {failures:count.failure} in {exposure:time}."
  applied: The node's lives are multiplied by k, and its planning lives by k or 1, whichever is less.
  shown: In this category the update is shown for comparison only.
experts:
  title: Expert panel
  plans: The panel's γ-life limits the due date.
  checks: The panel serves as a check on the mean life.
  mean: Weighted mean
failures:
  title: Failure statistics
  shown: Shown for comparison; this fit does not set the date.
  working: still working
  excluded: Excluded records
  shape_fixed: The records cannot settle the shape, so it is set from ν.
  by_band: "{method:term.estimate}, lower band at q = {q:exact}"
nonparametric:
  title: Estimates without a law
  bandwidth: σ = {bandwidth:time}
  terms: "terms: {terms:exact}, {basis}"
  prior: "weight of the prior sample: {weight:number}"
  self_consistent: A censored life is spread over its interval by the estimate itself.
  uniform: In the kernel and projection estimates, a censored life is spread evenly over its interval, and a suspension at l as l/t² beyond it.
basis:
  cosine: cosine basis
  fourier: Fourier basis
  legendre: Legendre basis
  hermite: Hermite basis
  laguerre: Laguerre basis
  haar: Haar basis
groups:
  title: Groups with an assigned life
flow:
  title: Failure flow
  mcf: "By the age of {time:time}, the mean number of failures per unit is {value:number}, with a standard error of {error:number}."
  ageing: "The units are ageing: the failure rate rises significantly."
  no_ageing: The data show no significant ageing.
  no_verdict: The failures are too few for a verdict on ageing.
spares:
  title: Spares
  text: "For {units:count.position} over {horizon:exact_time}, a risk of shortage of at most {risk:number} takes {count:count.spare}. Each position starts new and follows the {law:term.law} law."
availability:
  title: Availability
  peaks: "Under the {law:term.law} law, availability peaks at {best:chance} with planned work every {interval:time}."
  rises: "Under the {law:term.law} law, no interval does better than {best:chance}, the availability with no planned work."
factor:
  gamma: required survival γ
  nu: coefficient of variation ν
  law: law of failures
  max: "upper limit: {parameter} ({node})"
  min: "lower limit: {parameter} ({node})"
sensitivity:
  method: >-
    One thing is changed at a time. The risk 1 − γ is halved and doubled, ν moves by a fifth, each limit moves by a tenth
    of its distance from the start value, and failure records are fitted by each other law.
  most: "What matters most: {factor}."
  no_effect: "These do not move the date:"
  no_time: There is no time to maintenance, so there is nothing to vary.
  no_inputs: This report was made from a stored result, without the inputs that the study needs.
  various: by node
  stricter: stricter
  looser: looser
inputs:
  version: Computed by rbm {version}.
  commit: "Git commit: {commit}."
  uncommitted: The inputs have uncommitted changes.
  no_commit: The inputs are in no git commit.
  verify: >-
    The PDF carries these files as attachments. The command “rbm verify REPORT.pdf” recomputes the result from them and
    compares it with page one. That proves consistency; it does not prove who wrote the report or that the data are true.
  not_attached: This report was made from a stored result. It does not carry the inputs, so it cannot be verified.
  tables: How the tables were read
table:
  readings: readings
  analogues: sister units
  maintenance: maintenance
  experts: experts
  records: failure records
  groups: groups
  events: failure events
  prior: prior sample
how:
  inline: rows in the YAML
  separator: "separator: {name}"
  comma: comma
  semicolon: semicolon
  tab: tab
  space: space
  decimal_comma: decimal comma
  decimal_point: decimal point
  date_format: "dates: {value}"
  header_row: header in row {value}
  sheet: sheet {value}
  converted_from: times converted from {value}
  rows_filtered: "rows filtered out: {value}"
