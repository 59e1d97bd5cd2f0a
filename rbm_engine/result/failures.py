"""What a node's failure data show."""

from rbm_engine.result.base import Curve, Part, PartialCurve


class Sufficiency(Part):
    """`law` is the law whose d_min applies."""

    failures: int
    exposure: float
    required: int
    required_for_mean: int
    sufficient: bool
    law: str


class Record(Part):
    """`time_to` is null for a suspension."""

    time_from: float
    time_to: float | None
    count: float
    entry: float = 0.0
    reason: str | None = None


class RecordSummary(Part):
    """Lives by kind. `rows` lists them where they are few."""

    exact: float
    suspended: float
    left_censored: float
    interval_censored: float
    late_entry: float
    rows: list[Record]
    excluded: list[Record]

    @property
    def lives(self) -> float:
        return self.exact + self.suspended + self.left_censored + self.interval_censored


class Candidate(Part):
    law: str
    parameters: dict[str, float | None]
    log_likelihood: float | None
    aic: float | None
    shape_fixed: bool
    gamma_life: float | None
    gamma_life_lower: float | None

    @property
    def formula(self) -> str:
        """R(t), as the law prints it."""
        # The laws need scipy, which reading a stored result does not.
        from rbm_engine.laws.catalogue import family_of

        return family_of(self.law).law_type.formula


class Statistical(Part):
    """The fields up to `better_law` belong to the declared law, and the rest to `planning_law`, the one that serves.

    `planning_life` bounds a new part's γ-life. `residual_gamma_life` is the γ-life that is left at the node's age,
    and `residual_life_lower` its bound. `wear_out` is `shown` or `not_shown` by the records, or `assumed` with a
    fixed shape. Where no law is declared, `rival_law` fits as well and has the much shorter bound `rival_life`.
    """

    law: str
    parameters: dict[str, float | None]
    log_likelihood: float | None
    shape_fixed: bool
    mean_life: float | None
    gamma_life: float | None
    gamma_life_lower: float | None
    exact_bound: bool
    better_law: str | None
    planning_law: str
    planning_life: float | None
    comparison: list[Candidate]
    planning_reason: str | None = None
    planning_mean_life: float | None = None
    planning_gamma_life: float | None = None
    residual_gamma_life: float | None = None
    residual_life_lower: float | None = None
    wear_out: str | None = None
    longest_life: float | None = None
    rival_law: str | None = None
    rival_life: float | None = None


class Mode(Part):
    """One mode of failure, fitted with the others as suspensions. `pooled` names the rare modes that it stands for.

    `share` is its part of the hazard within a new part's γ-life, and `wears` says that a renewal helps against it.
    """

    id: str
    failures: int
    law: str
    parameters: dict[str, float]
    gamma_life: float | None
    share: float
    wears: bool
    pooled: list[str]


class GroupLikelihood(Part):
    rate: float | None
    gamma_at_assigned_life: float | None
    gamma_at_assigned_life_lower: float | None


class GroupResult(Part):
    id: str
    assigned_life: float | None
    units: int | None
    exposure: float
    failures: int
    mean_age: float | None
    time_per_failure: float | None
    life_used: float | None
    survival: float | None
    rate: float | None
    gamma_at_assigned_life: float | None
    time_to_gamma: float | None
    meets_gamma: bool | None
    mle: GroupLikelihood


class SurvivalCurve(Part):
    time: Curve
    survival: Curve
    survival_low: Curve
    survival_high: Curve
    gamma_life: float | None
    gamma_life_lower: float | None


class ProductLimit(SurvivalCurve):
    method: str
    unwatched_from: float | None


class SmoothEstimate(SurvivalCurve):
    """`unplaced` is the mass beyond the last observation."""

    density: Curve
    density_low: Curve
    density_high: Curve
    hazard: PartialCurve
    hazard_low: PartialCurve
    hazard_high: PartialCurve
    bandwidth: float | None
    terms: int | None
    prior_weight: float | None
    unplaced: float


class Nonparametric(Part):
    product_limit: ProductLimit
    kernel: SmoothEstimate | None = None
    projection: SmoothEstimate | None = None
    root: SmoothEstimate | None = None
    basis: str | None = None
    censoring: str | None = None

    @property
    def smooth(self) -> dict[str, SmoothEstimate]:
        found = {"kernel": self.kernel, "projection": self.projection, "root": self.root}
        return {method: estimate for method, estimate in found.items() if estimate}


class MeanCumulative(Part):
    time: Curve
    value: Curve
    se: Curve
    low: Curve
    high: Curve


class FlowRate(Part):
    time: Curve
    rate: PartialCurve
    rate_low: PartialCurve
    rate_high: PartialCurve


class PowerLaw(Part):
    shape: float
    scale: float
    p_value: float


class Flow(Part):
    mcf: MeanCumulative
    kernel: FlowRate | None
    projection: FlowRate | None
    power_law: PowerLaw | None
    ageing: bool
