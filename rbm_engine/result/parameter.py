"""The result for one condition parameter."""

import datetime as dt

from pydantic import Field

from rbm_engine.result.base import AssumedValues, Curve, DueFor, FailureCurve, Grade, Part
from rbm_engine.result.forecast import Forecast, SisterBound


class Limits(Part):
    max: float | None
    min: float | None


class IntervalResult(Part):
    """`weight` is the interval's share of the weighted rate; a short interval has none."""

    opening: float
    readings: int
    span: float
    rate: float | None
    weight: float


class Path(Part):
    """Readings for a chart. A long series is thinned to its highs and lows; `readings` is the full count."""

    name: str | None
    readings: int
    time: Curve
    value: Curve


class PhaseResult(Path):
    """Under `corrected_for`, `value` is corrected, and `as_read` has the same readings as they were taken."""

    as_read: Curve | None = None
    current: float
    wear: float
    planning_rate: float | None
    trend_life: float | None
    time_to_maintenance: float | None


class Sister(Path):
    supports_bound: bool


class Express(Part):
    rate_low: float | None = None
    rate_high: float | None = None
    life: float | None = None


class Fiducial(Part):
    """Rates are in wear per time unit. `rate` and `probability` trace the fiducial distribution."""

    realisations: int
    mean_rate: float | None = None
    critical_rate: float | None = None
    mean_life: float | None = None
    critical_life: float | None = None
    critical_wear: float | None = None
    student_rate: float | None = None
    express: Express = Express()
    rate: Curve = Field(default_factory=list)
    probability: Curve = Field(default_factory=list)


class Calibrated(Part):
    """`analogues` sisters support the bound; `crossed` of them reached the limit, and `censored` stopped before it."""

    life: float | None
    analogues: int
    crossed: int
    censored: int
    unusable: int
    method: str
    typical_life: float | None
    margin: float | None
    reach: float | None


class Score(Part):
    """`kept`: the share of predictions within the true life. `used`: the median of predicted over true."""

    method: str
    kept: float | None
    used: float | None
    predictions: int
    declined: int
    undated: int
    ratios: Curve


class FleetLives(Part):
    """Under `analogues: others`: of the `lives` of all the items, `taken` are looked at, and `own` are this item's."""

    lives: int
    taken: int
    own: int


class Backtest(Part):
    units: int
    crossed: int
    tested: int
    predictions: int
    methods: list[Score]
    cuts: list[float] = Field(default_factory=lambda: [0.3, 0.5, 0.7])
    too_few: bool = False


class Reading(Part):
    """As it was taken. `date` is null where the table gave none."""

    time: float
    value: float
    date: dt.date | None = None


class Corrosion(Part):
    """By API 570: the yearly loss since the first reading and since the one before, and the years left at the larger.

    `remaining_life` counts from the last reading, and is null where neither rate shows a loss. Without a calendar, all
    three are in the spec's time unit.
    """

    long_term_rate: float
    short_term_rate: float
    remaining_life: float | None


class Correction(Part):
    """The readings are brought to the value `at` of a `column`. `slope` is the change for each unit of that column.

    With `relative`, it is that of the reading's logarithm. It is null where the column cannot be told from time.
    """

    column: str
    at: float
    slope: float | None
    relative: bool = False
    halves_every: float | None = None


class ParameterResult(Part):
    """The figures of the governing phase, except `wear` and `grade`, which are the worst over the phases.

    `time_to_maintenance` = `planning_life` × `life_factor` − `elapsed`, and at most 0 where the papers' methods
    find the worst grade. `papers_due_date` is what `planning: dn` gives.
    """

    id: str
    name: str | None
    unit: str | None
    rationale: str | None
    limit: Limits
    alert: Limits | None = None
    initial: float | None
    assumptions: AssumedValues
    maintenance: list[float]
    phase: str | None = None
    governing_limit: float | None = None
    origin: float | None = None
    last_time: float | None = None
    start: float | None = None
    wear_start: float | None = None
    current: float | None = None
    rate: float | None = None
    planning_rate: float | None = None
    life_rate: float | None = None
    wear: float | None = None
    phase_wear: float | None = None
    grade: Grade | None = None
    mean_life: float | None = None
    gamma_life: float | None = None
    trend_life: float | None = None
    residual_nu: float | None = None
    residual_gamma_life: float | None = None
    planned_by: str | None = None
    planning_life: float | None = None
    life_factor: float = 1.0
    elapsed: float | None = None
    time_to_maintenance: float | None = None
    due_date: dt.date | None = None
    due_for: DueFor | None = None
    time_to_repair: float | None = None
    repair_date: dt.date | None = None
    time_to_inspection: float | None = None
    inspection_date: dt.date | None = None
    expected_life: float | None = None
    failure_curve: FailureCurve | None = None
    chance_at_repair: float | None = None
    papers_time_to_maintenance: float | None = None
    papers_due_date: dt.date | None = None
    intervals: list[IntervalResult] = Field(default_factory=list)
    phases: list[PhaseResult] = Field(default_factory=list)
    fiducial: Fiducial | None = None
    calibrated: Calibrated | None = None
    sisters: list[Sister] = Field(default_factory=list)
    backtest: Backtest | None = None
    fleet: FleetLives | None = None
    forecast: Forecast | None = None
    sister_bound: SisterBound | None = None
    kind: str | None = None
    last_reading: Reading | None = None
    previous_reading: Reading | None = None
    yearly_rate: float | None = None
    corrosion: Corrosion | None = None
    corrections: list[Correction] = Field(default_factory=list)
