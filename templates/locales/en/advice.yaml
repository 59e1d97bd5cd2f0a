category:
  enough_failures: "The data hold {failures:count.failure}, and {required:exact} suffice, so the life is fitted to the failures."
  readings_and_failures: "There are readings and {failures:count.failure}, short of the {required:exact} that a fit alone needs, so the failures update the trend."
  readings: There are readings and no accepted failures, so the life follows from the trend.
  experts: "There are no readings, and the accepted failures ({failures:exact}) fall short of the {required:exact} that a fit needs, so the life comes from the experts."
  failures_only: "Failure data are the only evidence. The accepted failures ({failures:exact}) fall short of the {required:exact} needed, so a lower confidence bound sets the date."
  declared: "The spec declares category {declared:term.category}. The data alone would give {by_data:term.category}. {reason}"
action:
  keep_regime: keep the present maintenance regime.
  inspect_weak_links: "check {parameter} on routine rounds; wear is {wear:percent}."
  monitor_parameters: "monitor {parameter}; wear is {wear:percent}."
  plan_repair: "plan a repair; {parameter} shows a wear of {wear:percent}."
  repair_overdue: repair at the first opportunity.
  repair_ungraded: plan a repair, since no wear grade vouches for the node.
  emergency_repair: "take out of service for emergency repair; {parameter} shows a wear of {wear:percent}."
deadline:
  ahead_date: "Maintenance is due by {date:date}."
  ahead_time: "Maintenance is due within {time:time_left} of operation."
  now_date: "Maintenance is due now, on {date:date}."
  now_time: Maintenance is due now.
  passed_date: "Maintenance was due on {date:date}."
  passed_time: "Maintenance is overdue by {late:time}."
  unknown: No due date can be computed.
set_by:
  parameter: "The trend of {parameter} sets this."
  statistical: The failure statistics set this.
  experts: The experts' estimate sets this.
  nothing: "Take more readings of {parameter}."
hold_spares: "hold {count:count.spare} for {units:count.position} over {horizon:exact_time}. The risk of running short is then at most {risk:number}."
overhaul_interval: "availability peaks at {best:chance} with planned work every {interval:time}. This does not move the due date."
repair_by_condition: "under the {law:term.law} law, overhauls at a fixed interval do not raise availability, so repair by condition. This does not move the due date."
