readings: readings
limit: limit
overhaul: overhaul
now: now
due: due
straight_line: straight line
band: "DN forecast, {low:number}–{high:exact} %"
operating_time: Operating time, {unit}
life: Life, {unit}
age: Age, {unit}
survival: Survival, %
failed: Failed, % (Weibull scale)
gamma: γ = {gamma:exact} %
gamma_life: "γ-life: {life:time}"
lower_bound: "lower bound: {life:time}"
law: "{law:term.law} law"
prior: prior
posterior: posterior
relative_density: Density
density: Density, 1/{per_unit}
hazard: Hazard, 1/{per_unit}
panel: panel
node_mean: "node's mean life: {life:time}"
mean_rate: mean rate
critical_rate: critical rate
student_rate: Student's bound
wear_rate: Mean wear rate, 1/{per_unit}
probability: Probability, %
supporting: sisters that support the bound
other_sisters: other sisters
this_unit: this unit
calibrated_life: end of calibrated life
own_clock: Time on each unit's own clock, {unit}
kept: kept
too_late: too late
ratio: Predicted / true remaining life
mcf: mean cumulative function
power_law: power law
failures_per_unit: Failures per unit
flow_rate: Failure flow, 1/{per_unit}
risk: "accepted risk: {risk:number}"
spares: Spares held
shortage: Risk of shortage
no_planned_work: with no planned work
best: "best interval: {interval:time}"
interval: Interval, {unit}
availability: Availability, %
earlier: earlier
later: later
shift: Change in the time to maintenance, {unit}
