charts:
  life: "Life, {unit}"
  failed: Failed, % (Weibull scale)
  prior: prior
  posterior: posterior
  relative_density: Density
  density: "Density, 1/{per_unit}"
  hazard: "Hazard, 1/{per_unit}"
  panel: panel
  node_mean: "node's mean life: {life:time}"
  mcf: mean cumulative function
  power_law: power law
  failures_per_unit: Failures per unit
  flow_rate: "Failure flow, 1/{per_unit}"
  risk: "accepted risk: {risk:number}"
  spares: Spares held
  shortage: Risk of shortage
  no_planned_work: with no planned work
  best: "best interval: {interval:time}"
  interval: "Interval, {unit}"
  availability: Availability, %
  planning_life: "planning life: {life:time}"
  since_restoration: "Time since restoration, {unit}"
report:
  facts:
    failures: Accepted failures
    exposure: Total exposure
    suspended: Suspensions
    censored: Found at inspection
    late_entry: Late entries
    next_inspection: Inspect by
    repair_by: Repair by
  columns:
    expert: Expert
    t1: "Surely works until, {unit}"
    t2: "Surely failed by, {unit}"
    time_from: "Working at, {unit}"
    time_to: "Failed by, {unit}"
    count: Count
    entry: "Observed from, {unit}"
    reason: Reason
    parameters: Parameters
    log_likelihood: ln L
    aic: AIC
    lower_bound: "Lower bound, {unit}"
    smoothing: Smoothing
    unplaced: Beyond the data
    group: Group
    assigned_life: "Assigned life, {unit}"
    units: Units
    exposure: "Exposure, {unit}"
    removals: Early removals
    mean_age: "Mean age, {unit}"
    time_per_failure: "Per failure, {unit}"
    life_used: Life used, %
    paper_rate: λ by the source
    paper_gamma: γ(L) by the source, %
    time_to_gamma: "Time to γ, {unit}"
    mle_rate: λ by likelihood
    mle_gamma: γ(L) by likelihood, %
    mle_lower: Its lower bound, %
    checked_at: "Checked at, {unit}"
    check_result: Result
    mode: Failure mode
    share: Share of the risk
    renewal_helps: Renewal helps
  formula:
    prior: Prior and data
    posterior_law: Posterior law
    posterior: Posterior mean
    sigma: Spread
    lower_bound: Lower bound
    kernel: Kernel estimate
    projection: Projection estimate
    root: Root estimate
    paper_rate: By the source
    mle_rate: By maximum likelihood
    groups_test: Test of equal rates
    power_law: Power law
    availability: Availability
    planning_life: Planning life
    life_left: γ-life left
    life_left_lower: Its lower bound
    experts_law: Law that serves
    expert_limit: Latest repair
    reach: Reach of the records
  figure:
    fit: The records' own estimate with its band, the law that sets the date, and the probability plot.
    smooth: Density, survival and hazard with pointwise bands. No curve goes beyond the last observation.
    flow: Failures per unit and their rate against age, with pointwise bands.
  bayes:
    title: Update by failures
    mean_life: "The prior is the DN law of {parameter}. The data are {failures:count.failure} in {exposure:time}."
    gamma_life: "The prior is a DN law centred on the γ-life of {parameter}. The data are {failures:count.failure} in {exposure:time}."
    applied: The node's lives are multiplied by k, and its planning lives by k or 1, whichever is less.
    shown: In this category the update is shown for comparison only.
    shortens: The node's lives come from its failures, but k still shortens the planning lives of its parameters.
  experts:
    title: Expert panel
    plans: The panel's γ-life limits the due date.
    checks: The panel checks the mean life, and no repair falls after its T₂.
    mean: Weighted mean
    lognormal: lognormal, as the normal law reaches below zero
    lognormal_tail: normal, but lognormal below σ/4, where the normal law runs to zero
    mixture: the mixture of the experts' own laws, as they disagree
  failures:
    title: Failure statistics
    working: still working
    excluded: Excluded records
    shape_fixed: The records cannot settle the shape, so it is set from ν.
    by_band: "{method:term.estimate}, lower band at q = {q:exact}"
    serves:
      declared: "The {law:term.law} law serves, as the assumptions say."
      best_fit: "The {law:term.law} law serves: it fits best."
      cautious: "The {law:term.law} law serves: of the laws in question, which the records cannot rule out, it gives the earliest date."
      rejected: "The {law:term.law} law serves: it fits best, and the AIC of the assumed law is higher by more than 10."
      misfit: "The product-limit curve serves: the fitted law disagrees with it."
      flow: "The power law serves: the failure rate changes with the unit's age, and a repair after a failure renews nothing."
      totals: "The exponential law serves: these data support no other."
      posterior: The exponential law serves, at the upper point of the posterior rate.
      modes: Each failure mode has a law of its own, and the part must outlast them all.
    wear_out:
      shown: The records show wear-out, so the age counts.
      assumed: Wear-out is assumed, so the age counts.
      not_shown: No wear-out is shown over the life as a whole, so the time counts from now, given the age survived.
      assigned: The parts have an assigned life, so the age counts.
    posterior: "the bound at q = {q:exact} that allows for a small sample"
    at_q: "at q = {q:exact}"
    reach: "the longest life watched is {longest:time}, and no date lies beyond twice that, or more than that much ahead of an older part"
    laws: The laws compared
    papers_rule: "For the accuracy ξ without a lower bound, the papers ask for {required:exact} failures, or {for_mean:exact} for the mean life."
    known_shape: "The Weibull shape is declared to be {shape:exact}."
    limiting:
      wears: "The mode “{mode}” limits the life. It grows with age, so renewal helps against it."
      random: "The mode “{mode}” limits the life. It is not shown to grow with age, so renewal does not help against it."
    rival: "The law matters here. The bound is {life:time} by the {law:term.law} law, but {rival_life:time} by the {rival:term.law} law, which fits as well."
  nonparametric:
    title: Estimates without a law
    bandwidth: "σ = {bandwidth:time}"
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
    plain: Groups
  flow:
    title: Failure flow
    mcf: "By the age of {time:time}, the mean number of failures per unit is {value:number}, with a standard error of {error:number}."
    ageing: "The units are ageing: the failure rate rises significantly."
    no_ageing: The data show no significant ageing.
    no_verdict: The failures are too few for a verdict on ageing.
  spares:
    title: Spares
    text: "If the fitted {law:term.law} law were exact, failures alone would take {count:count.spare}, for {units:count.position} over {horizon:exact_time} at a risk of {risk:number}."
    new: The parts in service are new.
    aged: "The parts in service have run {age:time}."
    ages: "The parts in service have run between {least:time} and {most:time}."
    recommended: "Hold {count:count.spare} for {units:count.position} over {horizon:exact_time}. The risk of shortage is then at most {risk:number}, with the doubt in the failure rate allowed for."
    renewals: "That includes the planned renewals, every {interval:time}."
    shortage: Risk of shortage by that law
  availability:
    title: Availability
    peaks: "Under the {law:term.law} law, availability peaks at {best:chance} with planned work every {interval:time}."
    rises: "Under the {law:term.law} law, no interval does better than {best:chance}, the availability with no planned work."
  checks:
    title: Pass/fail checks
    pass: passed
    fail: failed
    failed: "The check at {time:time} was failed and nothing has been restored since, so the repair is due now."
    passed: "The node is known to have worked at {time:time}."
    none: No check has been made since the last restoration.
    overrules: Shown for comparison; the failed check sets the date.
  system:
    mended: A group of tested standby members does better than this, since a failed one is found and mended.
terms:
  law:
    dn: DN
    dm: DM
    weibull: Weibull
    lognormal: lognormal
    exponential: exponential
    normal: normal
    auto: the most cautious that fits
    nonparametric: nonparametric
    power_law: power
    mixture: mixed
    lognormal_tail: lognormal-tailed normal
    product_limit: product-limit
  estimate:
    product_limit: product-limit estimate
    kaplan_meier: Kaplan–Meier
    turnbull: Turnbull
    kernel: kernel estimate
    projection: projection estimate
    root: root estimate
headline:
  cause_check: a failed check
  cause_expert_limit: the experts' upper limit
  planning_life: Planning life from restoration
  life_from_now: Planning life from now
glossary:
  departure:
    experts_law: The source plans by one normal law from new. Here a very wide range takes a lognormal law, experts who disagree keep their own laws, and a passed check counts as survival.
front:
  step:
    demand_failures: Find and mend the cause
  set_by:
    fails_on_demand: it fails on demand too often
