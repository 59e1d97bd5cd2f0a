limit_exceeded: "the last value, {value:exact}, has reached the limit of {limit:exact}."
start_past_limit: "the start value, {value:exact}, was already at or past the limit of {limit:exact}, so the wear is taken as 100 %. Check that reading, or record the work that restored the part."
overdue: "maintenance is overdue by {by:time}."
no_rate:
  one_reading: no interval has two readings, so there is no rate and no life from the trend. Add a reading, or give the as-new value.
  no_readings: there are no readings, so its condition is unknown. Measure it, or remove the parameter.
no_degradation: the trend is flat or improving, so it gives no life. That does not show that the part will last.
start_value_unknown: "the value at the last restoration is unknown, and {value:exact} stands in for it. The wear may be greater than shown; give the as-new value."
no_reading_since_maintenance: "there is no reading since the maintenance at {time:exact_time}. The worst earlier restored value, {value:exact}, stands in; take a reading."
accelerating: the path bends toward the limit, so a straight line overstates the time left. Measure more often.
scatter_exceeds_nu: "the scatter of the readings implies ν = {implied:number}, above the assumed {nu:exact}, so the γ-life may be too long."
stale_reading: "the last reading is {since:time} old, while the usual gap is {gap:time}. Take a new one."
outlying_reading: "far from neighbouring values, but kept in the calculation: {count:count.reading} ({readings}). Check for a slipped decimal point."
readings_skipped: "skipped for want of a value in {file}: {count:count.reading}."
category_mismatch: "category {declared:term.category} is declared and used, though the data would give {by_data:term.category}."
insufficient_failures: "the data hold {failures:count.failure}, and the stated accuracy needs {required:exact}. The date rests on a lower confidence bound."
no_failures: "no failure was recorded in {exposure:time}, so the records give only a bound. Parts that are renewed before they wear out show no failures either."
failures_excluded: "left out of every count and fit: {count:count.record} ({reasons})."
failures_conflict:
  no_life: "the data hold {failures:count.failure} in {exposure:time}, while the trend gives no life. The failure statistics also limit the date."
  too_many: "{failures:count.failure} in {exposure:time} would have a chance under 1 % if the mean life were {life:time}. The failure statistics also limit the date."
shape_fixed: "the records cannot settle the shape of the {law:term.law} law, so it is set from ν = {nu:exact}. The bound is only as good as that value."
better_law: "the {better:term.law} law fits far better than the {law:term.law} law. The lesser of their bounds, {life:time}, is used."
constant_rate:
  fitted: the exponential law has a constant failure rate, which an overhaul does not lower.
  totals: counts and operating time support only the exponential law. Its failure rate is constant, and an overhaul does not lower it.
low_coverage: "with so few failures ({failures:exact}), the lower bound of the {law:term.law} law held in about {coverage:percent} of simulated samples, not the stated {q:percent}. The date may be too late."
age_assumed:
  age: "the spec gives neither age nor in_service, so the age is taken as {age:exact_time}. If the equipment is older, the date is too late."
  first_reading: "the spec gives neither age nor in_service, so the first reading, {value:exact}, is taken as the as-new value. If the part was already worn, the grade is too good; give in_service or initial."
poor_restoration: "the start value, {value:exact}, had already used {used:percent} of the margin of a new part, and the wear shown counts only from it. Check that it was read after the work, not before."
exposure_extends_life: "the service record would lengthen the life by a factor of {factor:number}. The date still follows the measured trend."
experts_too_uncertain: "the experts' range, {t1:time} to {t2:time}, is too wide for any life at this γ, so the life is taken as 0."
experts_disagree: "the experts' ranges do not overlap: one expects failure by {earliest:exact_time}, another sound service until {latest:exact_time}."
expert_check_failed: "the mean life, {life:time}, lies outside the experts' range of {t1:time} to {t2:time}."
few_realisations:
  none: "a fiducial bound needs three wear rates, and the data give {count:exact}."
  fallback: "a fiducial bound needs three wear rates, and the data give {count:exact}. The DN life sets the date."
  optimistic: "the fiducial bound rests on {count:count.rate}. With fewer than ten it holds less often than stated; compare Student's bound."
identical_rates:
  rates: "all {count:exact} wear rates are the same, so the fiducial bound has no margin. Check for copied readings."
  sisters: the sister units agree within 2 %, which is taken as their scatter. Check for copied readings.
sisters_stopped_early: "too few sister units reached the limit, so the calibrated life runs only to a wear of {wear:percent}."
backtest_failed: "on this fleet's own history, the method in use ({method:term.planning}) kept {kept:percent} of its promises, not {gamma:percent}. The date may be too late; choose another planning method."
gamma_not_held: "by the DN law from the last reading, the chance of lasting the planning life ({method:term.planning}) is {held:chance}, below γ = {gamma:percent}."
analogue_without_rate: "these sister units give no wear rate (a single reading, or a start past the limit) and are left out: {units}."
analogue_not_wearing: "these sister units show no wear, which lowers the fleet's mean rate: {units}."
few_analogues:
  none: "the sister units cannot support a calibrated life at this γ (usable: {count:exact})."
  fallback: "the sister units cannot support a calibrated life at this γ (usable: {count:exact}). The DN life sets the date."
assigned_life_not_met: "these groups fall short of γ = {gamma:percent} at their assigned life: {groups}."
groups_differ: "the groups fail at different rates (p = {p:number}), so the pooled life is too long for the worst of them."
ageing: "failures grow more frequent with age (shape {shape:number}, p = {p:number}), so a constant rate understates the risk of old units."
beyond_data:
  late: "the {method:term.estimate} stays above γ up to the last observation, {reach:time}, so it gives no γ-life."
  unwatched: "the {method:term.estimate} gives no γ-life. No unit was under observation for some time from the age of {age:time}."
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
no_calendar: "Time is counted in {unit}, and the spec has no usage_per_year, so due dates cannot be given."
inspection_as_maintenance: "this work is listed as maintenance, and so starts the life anew: {kinds}. If it restored nothing, remove it, or the date is too late."
