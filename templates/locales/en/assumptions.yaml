report:
  assumptions:
    default: default
    from_records: from the records
    unused: "Declared, but not needed for these data: {keys}."
    defaults: Defaults.
  assumption:
    kind: Kind of parameter
    shape: Known Weibull shape
    gamma: Required survival γ
    q: Confidence q
    xi: Relative error ξ
    nu: Coefficient of variation ν
    law: Law of failures
    rate: Rate of change
    start_value: Start value
    planning: Planning life
    update: Failures update
    delta: Experts' correction Δ
    alpha: Fiducial significance α
    grades: Wear thresholds
    seed: Random seed
    scale: Scale of the readings
    gauge_error: Gauge error, one σ
    pf_interval: P–F interval
    max_inspection_interval: Longest inspection interval
    lead_time: Lead time of a repair
    wear_out: Wear-out
  choice:
    thickness: wall thickness
    vibration: vibration
    insulation: insulation resistance
    general: general
    linear: linear
    log: logarithmic
    tested: where the failures show it, or a life is assigned
    assumed: assumed
    least_squares: least squares
    end_points: end points
    last_restoration: last restoration
    worst_restoration: worst restoration
    mean_life: mean life
    gamma_life: γ-life
    fit: fitted
