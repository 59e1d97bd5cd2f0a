glossary:
  short:
    opts: ОПТС
    maintenance: ТОиР
  symbol:
    opts: "Condition parameter: a measured value that governs the technical state"
    maintenance: Maintenance and repair
    gamma: Required chance of lasting a stated time
    gamma_life: "γ-percent life: the operating time that is lasted with the chance γ"
    mu: Mean life; in the DM law the median, and in the lognormal law the mean of ln t
    nu: Coefficient of variation of the degradation process
    q: One-sided confidence of a bound
    xi: Allowed relative error of an estimate from failures
    time_left: Operating time that is left from the date of assessment
    dn: Diffusion non-monotonic law (inverse Gaussian)
    normal: Standard normal distribution function, and its p-quantile
    x: A parameter's value at the start of the interval, at the last reading, and at the limit
    rate: Rate of change, weighted over the intervals with weights m; the worse of it and the current interval's own
    wear: "Wear: the share of the way from the start value to the limit"
    quantile: γ-percent life of the DN law with a mean of 1
    trend_life: Time from the last reading until the straight line meets the limit; it has no margin
    failures: Number of accepted failures, and total exposure
    survival: Chance of lasting the time t; b and η are Weibull's shape and scale
    lower: Lower bound of the γ-percent life at the confidence q
    aic: Log-likelihood, and Akaike's criterion; the lower AIC marks the better law
    dm: Diffusion monotonic law (Birnbaum–Saunders)
    factor: Posterior mean life over prior mean life
    bessel: Modified Bessel function of the second kind
    range: Times until which the node surely works, and by which it has surely failed
    sigma: Standard deviation of a law, or of ln t in the lognormal law; the experts' correction to it
    alpha: Significance level of the fiducial bound
    critical_rate: "Critical wear rate: the 1 − α fiducial quantile of the mean rate"
    group: A group's units, early removals, assigned life and total exposure
  departure:
    d_min: The formulas for the least number of failures are recovered from Table 1 of Komarov and Kochneva, not taken from DSTU 3004.
    bound_for_few_failures: With too few failures and no other evidence, the source gives no estimate. Here a lower confidence bound sets the date.
    from_last_reading: The sources plan from the last restoration, or by a straight line with no margin. Here the date follows the γ-life left at the last reading, so that it responds to the measured state.
    short_intervals: An interval has no weight in the rate if another was observed over four times as long. The source weights them all, and so lets a brief, noisy stretch decide the rate.
    planning_rate: Recent wear is faster than the weighted rate of the source, so the forecast uses the recent rate.
    wear_from_new: The records begin after the part was new, so wear counts from the as-new value and not from the first reading.
    exact_posterior: The posterior mean is computed in closed form. The source sums it on a grid, which cuts off the tail.
    factor_capped: Good service of other units is not allowed to lengthen the planning life, since it cannot slow a measured trend.
    shape_fixed: Where the likelihood has no maximum, the shape of the law is set from ν. The sources do not treat this case.
    fiducial_knots: The source does not define the ends of the distribution of rates; here each lies one mean gap beyond the data. The bound is computed by convolution, not by simulation.
    calibration: Calibration on sister units is in none of the sources. It holds if this unit wears as its sisters did.
    self_consistent: Censored lives are spread by the estimate itself. The source spreads them evenly, which is biased for wide intervals.
  source:
    komarov: Komarov, Kochneva. Assessment of time to scheduled maintenance and repair using conception of reliability centred maintenance of NPP equipment. Problems of NPP Safety and Chornobyl, issue 17, 2011 (in Russian).
    farhadzade: Farhadzade, Muradaliev, Ismailova, Yusifli. A method and algorithm for predicting a dangerous technical state of power system facilities (in Russian).
    anipko: Anipko, Ilenko. Predicting the γ-percent life of a helicopter engine from service data (in Russian).
    thesis: A thesis abstract on nonparametric reliability analysis of NPP equipment (in Russian; author not identified).
    api570: API 570. Piping inspection code. American Petroleum Institute.
