advice:
  category:
    prior: Failure data are the only evidence. They update a prior, and the upper point of the rate sets the date.
    demands: Demands are the only evidence. They give a chance of failing on demand, and no life in time.
  deadline:
    on_demand: Failures on demand give no due date.
  equipment:
    sooner: The γ of the equipment as a whole sets this, ahead of the node's own date.
    inspection: The γ of the equipment as a whole sets the inspection.
    later_date: "This is the node's own date; with its redundancy, the equipment needs a repair {date:by}."
    later_time: "This is the node's own time; with its redundancy the equipment holds for {time:time_left}."
  redundancy:
    keep: "Group {group}: take no more than {spare:exact} of its members out of service at a time, and stagger their tests and repairs."
    independent: "Group {group}: take no more than {spare:exact} of its members out of service at a time. Show that they share no cause of failure, or give common_cause."
    restore: "Group {group}: take no further member out of service until each is restored or vouched for. After a failure, check the others for the same fault."
  rate:
    time: "plan on {high:number} failures per {unit}. Add each failure and the time served to the record."
    demand: "plan on {high:number} failures per demand. Add each demand and each failure to the record."
  standby:
    interval: "test at least every {interval:time_left}, to keep its unavailability within {target:percent}."
    now: The next test is due now.
    date: "The next test is due {date:by}."
    time: "The next test is due within {time:time_left}."
    unmet: "no test interval keeps its unavailability within {target:percent}. Shorten its repairs or tests, or lower its failure rate."
  conditions:
    below: "keep the stress at or below {at}; the date does not hold above it."
    near: "keep the stress at {at}; the date holds for no other."
  costs:
    never: no planned renewal costs less than running to failure.
    unproven: "renewal at an age of {interval:time} would cost least, but the records are too few to prove that gain."
    sooner: "renewal at an age of {interval:time}, before the repair date, costs least."
    later: "renewal at an age of {interval:time} would cost least, but that is past the repair date."
    gamma_date: "Renewal on the repair date costs {extra:percent} more."
    date_stands: Cost postpones no due date.
findings:
  joint_survival_low:
    by_node: "γ is asked of each part alone, and the chance that the equipment lasts to the due date is only {chance:chance}. To ask γ = {gamma:percent} of the whole, set gamma_for: equipment."
    at_once: "Even now the equipment's chance of working is only {chance:chance}, below γ = {gamma:percent}, so no time is promised."
  independence_assumed: "The members of the group {group} are assumed to fail independently. A common cause would lower its chance; give common_cause."
  redundancy_reduced:
    failed: "The group {group} has lost {names}. Members left: {left:exact}; needed: {need:exact}. Redundancy does not put the repair off."
    not_counted: "In the group {group}, nothing vouches for {names}, so no credit is taken. Members that count: {left:exact}; needed: {need:exact}."
  prior_conflict:
    worse: "the plant's record ({failures:count.failure}) is worse than the prior allows, so the plan uses the record alone: a rate of {alone:number}, where the prior would give {high:number}. Find the cause."
    better: "the plant's record ({failures:count.failure}) is better than the prior allows. The plan uses a rate of {high:number}, and the record alone gives {alone:number}. Check that every failure is counted, and the prior's unit."
  test_interval_unmet: "no test interval meets the target unavailability of {target:percent}. The least that tests can give is {best:percent}."
  fails_on_demand: "it failed {failures:exact} of {demands:exact} demands. Its chance of failing the next is {chance:risk}, and γ allows {allowed:percent}. No date helps: find the cause."
  test_overdue:
    late: "no test has been passed for {since:time}, and the interval is {interval:time_left}. Test now, or list the latest test under checks."
    unknown: the spec gives neither an age nor a passed test, so the test interval may have run out already. List the latest test under checks.
  stress_extrapolated: "the stress in service, {at:exact}, lies outside the tested range of {least:exact} to {most:exact}. The date holds only if the model and the failure mechanism stay the same there."
  stress_effect_reversed: in these records a higher stress does not shorten the life. Check the stress column and the model.
  stress_ignored: "the records were taken at stresses from {least:exact} to {most:exact}, and are pooled as they are. Add conditions to carry them to the stress in service."
  no_estimate:
    costs: there is no life law, so the costs cannot be computed.
    standby: there is no failure rate, so the test interval cannot be computed.
terms:
  finding:
    joint_survival_low: low chance for the whole
    independence_assumed: independence assumed
    redundancy_reduced: redundancy reduced
    prior_conflict: record contradicts the prior
    test_interval_unmet: unavailability target unmet
    test_overdue: test overdue
    fails_on_demand: "fails on demand"
    stress_extrapolated: stress outside the tests
    stress_effect_reversed: stress does not shorten life
    stress_ignored: stress ignored
