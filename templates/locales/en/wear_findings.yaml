findings:
  limit_exceeded: "the last value, {value:exact}, has reached the limit of {limit:exact}."
  start_past_limit: "the start value, {value:exact}, was already at or past the limit of {limit:exact}, so the wear is taken as 100 %. Check that reading, or record the work that restored the part."
  no_rate:
    one_reading: no interval has two readings, so there is no rate and no life from the trend. Add a reading, or give the as-new value.
    no_readings: there are no readings, so its condition is unknown. Measure it, or remove the parameter.
  no_degradation:
    no_life: the trend is flat or improving, so it gives no life. That does not show that the part will last.
    within_scatter: no wear stands out from the scatter, so these readings give no repair date.
  start_value_unknown: "the value at the last restoration is unknown, and {value:exact} stands in for it. The wear may be greater than shown; give the as-new value."
  no_reading_since_maintenance: "there is no reading since the maintenance at {time:exact_time}. The worst earlier restored value, {value:exact}, stands in; take a reading."
  accelerating:
    straight_line: the path bends toward the limit, so a straight line overstates the time left. Measure more often.
    followed: the wear is speeding up. The forecast follows the bend, but a bend can sharpen, so keep to the inspection date.
  scatter_exceeds_nu: "the scatter of the readings implies ν = {implied:number}, above the assumed {nu:exact}, so the γ-life may be too long."
  stale_reading: "the last reading is {since:time} old, while the usual gap is {gap:time}. Take a new one."
  outlying_reading:
    earlier: "far from neighbouring values: {count:count.reading} ({readings}). Check for a slipped decimal point."
    last: "far from neighbouring values: {count:count.reading} ({readings}). The last reading is a fault or a mistake, so repeat it now."
  poor_restoration: "the start value, {value:exact}, had already used {used:percent} of the margin of a new part, and the wear shown counts only from it. Check that it was read after the work, not before."
  few_realisations:
    none: "a fiducial bound needs three wear rates, and the data give {count:exact}."
    fallback: "a fiducial bound needs three wear rates, and the data give {count:exact}. The forecast sets the date."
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
    fallback: "the sister units cannot support a calibrated life at this γ (usable: {count:exact}). The forecast sets the date."
  near_limit:
    scatter: "the level, {level:number}, is so close to the limit of {limit:exact} that the scatter of the readings can reach it."
    cycle: "the yearly mean, {level:number}, is so close to the limit of {limit:exact} that the yearly peak can reach it."
  alert_exceeded: "the reading, {value:exact}, has reached the alert level of {alert:exact}. Look for the cause; an alert sets no date."
  level_shift:
    better: "the value stepped from {before:exact} to {after:exact} at {time:exact_time}. Was there a repair? If so, list it under maintenance. If not, check the gauge, or the date may be too late."
    worse: "the value stepped from {before:exact} to {after:exact} at {time:exact_time}. Look for damage, unlisted work, or a change of duty or gauge."
  date_not_supported: "the chosen method ({method:term.planning}) runs past what the readings support. By their forecast, a repair is due {life:time} after the last reading."
  nu_limits_date: "the declared ν = {nu:exact} allows more scatter than the readings show, so the DN life limits the date."
  restoration_not_seen: "the readings go on as before the work at {time:exact_time}, so the forecast keeps the earlier ones. If that work restored nothing, take it out of `maintenance`."
  not_corrected: "“{column}” cannot be told from time in these readings, so they are not corrected for it. Take readings at several of its values close together."
  explained_by_column: "the unread column “{column}” explains {share:percent} of the scatter, and may hide wear. Name it under `corrected_for`."
terms:
  finding:
    restoration_not_seen: restoration not seen
    not_corrected: not corrected
    explained_by_column: scatter explained by a column
    limit_exceeded: limit reached
    start_past_limit: start past the limit
    no_rate: no rate
    no_degradation: no degradation
    start_value_unknown: start value unknown
    no_reading_since_maintenance: no reading since maintenance
    accelerating: wear accelerates
    scatter_exceeds_nu: scatter above ν
    stale_reading: stale reading
    outlying_reading: outlying reading
    few_realisations: few wear rates
    identical_rates: identical rates
    gamma_not_held: γ not held
    analogue_without_rate: sister without a rate
    analogue_not_wearing: sister without wear
    few_analogues: few sisters
    sisters_stopped_early: sisters stopped early
    backtest_failed: method failed its backtest
    poor_restoration: poor restoration
    near_limit: near the limit
    alert_exceeded: alert level reached
    level_shift: step in the level
    date_not_supported: date not supported
    nu_limits_date: ν limits the date
