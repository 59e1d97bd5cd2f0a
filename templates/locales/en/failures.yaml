advice:
  category:
    enough_failures: "The data hold {failures:count.failure}, and {required:exact} suffice, so the life is fitted to the failures."
    readings_and_failures: "There are readings and {failures:count.failure}, short of the {required:exact} that a fit alone needs, so the failures update the trend."
    readings: There are readings and no accepted failures, so the life follows from the trend.
    experts: "There are no readings, and the accepted failures ({failures:exact}) fall short of the {required:exact} that a fit needs, so the life comes from the experts."
    failures_only: "Failure data are the only evidence. The accepted failures ({failures:exact}) fall short of the {required:exact} needed, so a lower confidence bound sets the date."
    declared: "The spec declares category {declared:term.category}. The data alone would give {by_data:term.category}. {reason}"
    checks_only: Pass/fail checks are the only evidence, and they give no life. Add experts or failure data.
  hold_spares: "hold {count:count.spare} for {units:count.position} over {horizon:exact_time}. The risk of running short is then at most {risk:number}."
  overhaul_interval: "availability peaks at {best:chance} with planned work every {interval:time}. This does not move the due date."
  repair_by_condition: "under the {law:term.law} law, overhauls at a fixed interval do not raise availability, so repair by condition. This does not move the due date."
  overhaul_unproven: "availability would peak at {best:chance} with planned work every {interval:time}, but the records are too few to prove that gain. This does not move the due date."
  no_better_new: The records do not show that a new part would be better.
  action:
    check_failed: take out of service and repair; it has failed a check.
  set_by:
    check: The failed check sets this.
    expert_limit: By then, the experts say, it has surely failed.
charts:
  life: "Life, {unit}"
  failed: Failed, % (Weibull scale)
  lower_bound: "lower bound: {life:time}"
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
findings:
  category_mismatch: "category {declared:term.category} is declared and used, though the data would give {by_data:term.category}."
  insufficient_failures: "the data hold {failures:count.failure}, and the stated accuracy needs {required:exact}. The date rests on a lower confidence bound."
  no_failures: "no failure was recorded in {exposure:time}, so the records give only a bound. Parts that are renewed before they wear out show no failures either."
  failures_excluded: "left out of every count and fit: {count:count.record} ({reasons})."
  failures_conflict:
    no_life: "the data hold {failures:count.failure} in {exposure:time}, while the trend gives no life. The failure statistics also limit the date."
    too_many: "{failures:count.failure} in {exposure:time} would have a chance under 1 % if the mean life were {life:time}. The failure statistics also limit the date."
  shape_fixed:
    serving: "the records cannot settle the shape of the {law:term.law} law, so it is set from ν = {nu:exact}. The bound is only as good as that value."
    unused: "the records cannot settle the shape of the {law:term.law} law, so it is shown with ν = {nu:exact}. That law does not set the date."
  better_law:
    rejected: "the records reject the {law:term.law} law. The {better:term.law} law fits best and serves in its place."
    cautious: "the {better:term.law} law fits clearly better than the {law:term.law} law. Of the two, the {serving:term.law} law gives the earlier date, and serves."
  constant_rate:
    fitted: the exponential law has a constant failure rate, which an overhaul does not lower.
    totals: counts and operating time support only the exponential law. Its failure rate is constant, and an overhaul does not lower it.
    age_counts: the exponential law shows no wear-out, but wear-out is assumed, so the life counts from the last restoration.
  low_coverage: "with so few failures ({failures:exact}) the planning life leans on ν = {nu:exact}; the records alone bound the γ-life at {bound:time}. If lives scatter more than that, the date holds less often than {q:percent}."
  low_coverage.default: "no ν is declared, and with so few failures ({failures:exact}) the planning life leans on a cautious ν = {nu:number}; the records alone bound the γ-life at {bound:time}. If lives scatter more than that, the date holds less often than {q:percent}. Declare nu if you know it."
  exposure_extends_life: "the service record would lengthen the life by a factor of {factor:number}. The date still follows the measured trend."
  experts_too_uncertain:
    other_law: "the experts' range, {t1:time} to {t2:time}, is too wide for a normal law, so the {law:term.law} law serves in its place."
    no_life: "the experts' range, {t1:time} to {t2:time}, gives no life at this γ. Ask each expert for a t1 above 0."
  experts_disagree: "the experts' ranges do not overlap: one expects failure by {earliest:exact_time}, another sound service until {latest:exact_time}. Their laws are mixed, and not averaged."
  expert_check_failed: "the mean life, {life:time}, lies outside the experts' range of {t1:time} to {t2:time}."
  assigned_life_not_met: "these groups fall short of γ = {gamma:percent} at their assigned life: {groups}."
  groups_differ: "the groups fail at different rates (p = {p:number}), so the pooled life is too long for the worst of them."
  ageing: "failures grow more frequent with age (shape {shape:number}, p = {p:number}), so the rate is taken at the unit's age. A repair after a failure does not lower it."
  beyond_data:
    outlived: "its age, {age:time}, is beyond the longest life in the records, {longest:time}. They say nothing of parts so old, and the {time:time} ahead hold only if the same law goes on. Inspect its condition, and add records of old parts."
    late: "the {method:term.estimate} stays above γ up to the last observation, {reach:time}, so it gives no γ-life."
    unwatched: "the {method:term.estimate} gives no γ-life. No unit was under observation for some time from the age of {age:time}."
    capped: "no life was watched beyond {longest:time}, so the records promise only {time:time} more. Assess again by then."
  too_few_lives:
    band: "the records cannot show survival at γ for any time without a law: too few units were watched from new, or too many were found failed at their first inspection. Add records, or choose a law."
    bound: the records do not show how young parts fare, so the lower bound is 0. Add records that are observed from new.
  no_estimate:
    law: "the records give no estimate under the {law:term.law} law."
    density: "with {failures:count.failure}, the records give no sound {method:term.estimate}."
    flow: "with {failures:count.failure}, not every estimate of the failure flow can be made."
    groups: "these groups have under ten units, no failures or no survivors, and so only the likelihood estimate: {groups}."
    spares_without_law: there is no life law, so the spares cannot be computed.
    spares_too_many: the horizon holds too many lives for the spares to be computed. Shorten it.
    availability: there is no life law, so the availability cannot be computed.
  law_misfit: the fitted law disagrees with the counted share of failures, so the product-limit curve sets the date. Look for a weak batch or a second failure mode.
  check_failed: "the check at {time:time} was failed, and no restoration is listed after it. Repair now, or list the repair under maintenance."
report:
  facts:
    failures: Accepted failures
    exposure: Total exposure
    required: Needed for the γ-life
    required_for_mean: Needed for the mean
    exact: Exact failure times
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
  formula:
    prior: Prior and data
    posterior_law: Posterior law
    posterior: Posterior mean
    sigma: Spread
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
    planning_life: Planning life
    life_left: γ-life left
    life_left_lower: Its lower bound
    experts_law: Law that serves
    expert_limit: Latest repair
    reach: Reach of the records
    time_from_now: Time to maintenance, from now
  figure:
    bayes: The life before and after the failures are taken in; dashed lines mark the means.
    experts: Each expert's range with the weighted mean, and the survival that follows from it.
    fit: The fitted laws over the records' own estimate and its band, and the probability plot. If one of them serves, it is drawn thick.
    fit_alone: Survival, with the γ-life and its lower bound where they exist.
    smooth: Density, survival and hazard with pointwise bands. No curve goes beyond the last observation.
    groups: "Survival by group: solid by the source, dashed by likelihood. Dots stand at the assigned lives."
    flow: Failures per unit and their rate against age, with pointwise bands.
    spares: The risk of running short against the number of spares.
    availability: Availability against the interval between planned overhauls.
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
    shown: Shown for comparison; this fit does not set the date.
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
    wear_out:
      shown: The records show wear-out, so the age counts.
      assumed: Wear-out is assumed, so the age counts.
      not_shown: No wear-out is shown over the life as a whole, so the time counts from now, given the age survived.
    posterior: "the bound at q = {q:exact} that allows for a small sample"
    at_q: "at q = {q:exact}"
    reach: "the longest life watched is {longest:time}, and no date lies beyond twice that, or more than that much ahead of an older part"
    beyond: far beyond the records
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
    text: "For {units:count.position} over {horizon:exact_time}, a risk of shortage of at most {risk:number} takes {count:count.spare}, by the {law:term.law} law."
    new: The parts in service are new.
    aged: "The parts in service have run {age:time}."
    ages: "The parts in service have run between {least:time} and {most:time}."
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
terms:
  law:
    dn: DN
    dm: DM
    weibull: Weibull
    lognormal: lognormal
    exponential: exponential
    normal: normal
    auto: lowest AIC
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
  finding:
    category_mismatch: category differs from data
    insufficient_failures: few failures
    no_failures: no failures
    failures_excluded: records excluded
    failures_conflict: failures contradict the life
    shape_fixed: shape assumed
    better_law: a better law
    constant_rate: constant rate
    low_coverage: bound leans on ν
    exposure_extends_life: service extends the life
    experts_too_uncertain: experts too uncertain
    experts_disagree: experts disagree
    expert_check_failed: outside the experts' range
    assigned_life_not_met: assigned life not met
    groups_differ: groups differ
    ageing: ageing
    beyond_data: γ-life beyond the data
    too_few_lives: too few records
    no_estimate: estimate missing
    law_misfit: the law does not fit
    check_failed: check failed
headline:
  cause_check: a failed check
  cause_expert_limit: the experts' upper limit
  planning_life: Planning life from restoration
  life_from_now: Planning life from now
glossary:
  departure:
    experts_law: The source plans by one normal law from new. Here a very wide range takes a lognormal law, experts who disagree keep their own laws, and a passed check counts as survival.
