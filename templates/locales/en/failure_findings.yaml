advice:
  category:
    enough_failures: "The data hold {failures:count.failure}, and {required:exact} suffice, so the life is fitted to the failures."
    readings_and_failures: "There are readings and {failures:count.failure}. That is too few to fit a life law, so the failures correct the trend."
    readings: There are readings and no accepted failures, so the life follows from the trend.
    experts: "There are no readings and too few failures ({failures:exact}) to fit a life law, so the life comes from the experts."
    failures_only: "Failure data are the only evidence. The failures ({failures:exact}) are too few for the stated accuracy, so a lower confidence bound sets the date."
    declared: "The spec declares category {declared:term.category}. The data alone would give {by_data:term.category}. {reason}"
    checks_only: Pass/fail checks are the only evidence, and they give no life. Add experts or failure data.
  spares.unsure: "failures alone need {count:count.spare} for {units:count.position} over {horizon:exact_time}. Hold more: planned renewals and the doubt in the rate can be counted only over a shorter horizon."
  spares.planned: "hold {count:count.spare} for {units:count.position} over {horizon:exact_time}. That covers failures and a planned renewal every {renewal_interval:time}, with a risk of running short of about {risk:number} or less."
  spares.failures: "hold {count:count.spare} for {units:count.position} over {horizon:exact_time}. The risk of running short is then about {risk:number} or less."
  overhaul_interval: "availability peaks at {best:chance} with planned work every {interval:time}. This does not move the due date."
  repair_by_condition: "under the {law:term.law} law, overhauls at a fixed interval do not raise availability, so repair by condition. This does not move the due date."
  overhaul_unproven: "availability would peak at {best:chance} with planned work every {interval:time}, but the records are too few to prove that gain. This does not move the due date."
  no_better_new: The records do not show that a new part would be better.
  mode.wears: "“{mode}” limits the life, with {share:percent} of the risk. It grows with age, so renewal helps against it."
  mode.random: "“{mode}” limits the life, with {share:percent} of the risk. Renewal does not help against it: remove its cause."
  mode.random_and_wear: "“{mode}” limits the life, with {share:percent} of the risk. Renewal does not help against it: remove its cause. Renewal helps against “{worn}”."
  action:
    check_failed: take out of service and repair; it has failed a check.
  set_by:
    check: The failed check sets this.
    expert_limit: By then, the experts say, it has surely failed.
findings:
  category_mismatch: "category {declared:term.category} is declared and used, though the data would give {by_data:term.category}."
  insufficient_failures: "the data hold {failures:count.failure}, too few for the stated accuracy, so the date rests on a lower confidence bound."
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
    assigned: "the exponential law shows no wear-out, but the parts have an assigned life, so the life counts from the last restoration."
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
  law_matters: "no law is declared. The law in use bounds the γ-life at {life:time}, but the {rival:term.law} law fits as well and gives {other:time}. Declare the law that suits the failure mechanism, or law: auto for the earlier date."
  better_law.shape: "the {better:term.law} law fits clearly better than the Weibull law with the declared shape of {shape:exact}. That shape is held; check it."
  modes_pooled.flow: "the failure modes are not used: a flow of failures pools them. If each repair makes the part new, set renewal: true beside events to fit a law to each mode."
  modes_pooled.counted: "the failure modes are not used: law: nonparametric counts all failures together. Remove that setting to fit a law to each mode."
  modes_pooled.few: "the failure modes are not used: the records are too few to fit a law to each, so they are pooled."
  records_differ.groups: "the column “{column}” sorts the lives into groups that differ: “{worst}” fails soonest, and “{best}” latest. They are pooled, so the date is too late for the first. Choose this node's group beside file, as in where: {{{column}: {worst}}}."
  records_differ.numbers: "the lives are shorter where the column “{column}” is {worst}. They are pooled, so the date is too late for those. Make it the stress under conditions, or keep only the records that are like this node."
  records_differ.stress: "the column “{column}” changes together with the stress, so any effect of its own is taken for that of the stress. Keep the records with one value of it, by where beside file."
  check_failed: "the check at {time:time} was failed, and no restoration is listed after it. Repair now, or list the repair under maintenance."
terms:
  law.modes: failure modes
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
    law_matters: "the choice of law matters"
    modes_pooled: "failure modes pooled"
    records_differ: "unlike records pooled"
    check_failed: check failed
