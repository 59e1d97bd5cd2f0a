"""What was measured or recorded on a node: the figures that its dates start from."""

import math
from dataclasses import dataclass

from rbm_engine.language import Words
from rbm_engine.report.clock import clock_of
from rbm_engine.report.figure import Figure, clipped
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.result.parameter import Reading

Row = list[Figure]
_DIGITS = 6
_FAR_YEARS = 20
_LATEST = 6


@dataclass(frozen=True)
class StraightLine:
    """The way to the limit over the rate. `life` is empty where the line does not meet the limit."""

    way: str
    rate: str
    life: str


class Measured:
    """Rows of figures for a table. `path` is where the subject stands in the result, if page one claims them."""

    def __init__(self, result: Result, words: Words) -> None:
        self._words, self._clock = words, clock_of(result)
        self._period = result.usage_per_year or 1.0

    def readings(self, parameter: ParameterResult, path: str | None = None) -> list[Row]:
        words, unit = self._words, clipped(parameter.unit or "", 16)

        def figure(key: str, value: str, field: str | None, unit: str = "") -> Figure:
            return Figure(key, words(f"measured.{key}"), value, path and field and f"{path}.{field}", unit)

        def number(key: str, value: float, field: str) -> Figure:
            return figure(key, words.number(value, 4 if key == "corrected" else _DIGITS), field, unit)

        def reading(key: str, found: Reading) -> Row:
            if found.date:
                when = figure(f"{key}_date", words.date(found.date), f"{key}.date")
            else:
                when = figure(f"{key}_time", words.time(found.time, _DIGITS), f"{key}.time")
            return [number(key, found.value, f"{key}.value"), when]

        rows = [
            reading(key, found) for key in ("last_reading", "previous_reading") if (found := getattr(parameter, key))
        ]
        corrected = any(phase.as_read for phase in parameter.phases)
        if parameter.current is not None and (corrected or not rows):
            rows.append([number("corrected" if corrected else "current", parameter.current, "current")])
        for name, levels in (("limit", parameter.limit), ("alert", parameter.alert)):
            given = levels.model_dump(exclude_none=True) if levels else {}
            rows += ([number(f"{name}_{side}", value, f"{name}.{side}")] for side, value in given.items())
        if (rate := self.rate(parameter)) is not None:
            field = "yearly_rate" if parameter.yearly_rate is not None else None
            rows.append([figure("rate", self.signed(rate), field, self.rate_unit(parameter))])
        return rows

    def records(self, node: NodeResult, path: str) -> list[Row]:
        """For a node without readings."""
        words, data, rate = self._words, node.sufficiency, node.rate
        found: list[tuple[str, str, str | None]] = []
        if rate and rate.per == "demand":
            found += [("failures", words.exact(rate.count), "rate.count")]
            found += [("demands", words.exact(rate.exposure), "rate.exposure")]
        elif data.exposure:
            found += [("failures", words.exact(data.failures), "sufficiency.failures")]
            found += [("exposure", words.time(data.exposure, _DIGITS), "sufficiency.exposure")]
        if panel := node.experts:
            found += [("experts", words.exact(len(panel.opinions)), None)]
            found += [(key, words.time(getattr(panel, key)), f"experts.{key}") for key in ("t1", "t2")]
        for key in ("passed_at", "failed_at"):
            if node.checks and (time := getattr(node.checks, key)) is not None:
                found += [(key, words.time(time, _DIGITS), f"checks.{key}")]
        if node.last_maintenance:
            found += [("restored_at", words.time(node.last_maintenance, _DIGITS), "last_maintenance")]
        return [
            [Figure(key, words(f"measured.{key}"), text, field and f"{path}.{field}")] for key, text, field in found
        ]

    def rate(self, parameter: ParameterResult) -> float | None:
        """The change of the value in a year, or in a time unit where there is no calendar."""
        return self.per_period(parameter.rate) if parameter.yearly_rate is None else parameter.yearly_rate

    def per_period(self, rate: float | None) -> float | None:
        return None if rate is None else rate * self._period

    def signed(self, rate: float) -> str:
        return "+" * (rate > 0) + self._words.number(rate, 3)

    def rate_unit(self, parameter: ParameterResult) -> str:
        unit = clipped(parameter.unit or "", 16)
        if self._clock is None:
            return self._words("measured.per_time", unit=unit, per=clipped(self._words.per_unit, 20)).strip()
        return self._words("measured.per_year" if unit.isalpha() else "measured.a_year", unit=unit).strip()

    def life(self, periods: float | None) -> str:
        """A life in the years, or time units, that the rates are for."""
        if periods is None or self._clock is None:
            return self._words.time(periods, 3, down=True)
        if periods > _FAR_YEARS:
            return self._words("measured.far")
        return Words(self._words.language, "years").time(periods, 3, down=True)

    def straight_line(self, parameter: ParameterResult) -> StraightLine | None:
        """The line is straight on the parameter's own scale."""
        rate, limit, value = self.rate(parameter), parameter.governing_limit, parameter.current
        if rate is None or limit is None or value is None:
            return None
        gap, shown = limit - value, (self._words.number(limit, _DIGITS), self._words.number(value, _DIGITS))
        above, below = f"{shown[0]} − {f'({shown[1]})' if value < 0 else shown[1]}", self._words.number(rate, 3)
        if parameter.assumptions.scale == "log" and min(limit, value) > 0:
            gap, above = value * math.log(limit / value), f"{shown[1]} × ln({shown[0]}/{shown[1]})"
        toward_limit = rate > 0 if limit == parameter.limit.max else rate < 0
        if toward_limit and gap / rate <= 0:
            return None
        return StraightLine(above, below, self.life(gap / rate) if toward_limit else "")

    def latest(self, parameter: ParameterResult) -> list[tuple[str, float]]:
        """The last few readings as taken, each with its time. A thinned series has none to list."""
        phase = next((one for one in parameter.phases if one.name == parameter.phase), None)
        if phase is None or not 2 < phase.readings == len(phase.time):
            return []
        times, values = phase.time[-_LATEST:], (phase.as_read or phase.value)[-_LATEST:]
        if self._clock and self._clock.follows_calendar and parameter.last_reading and parameter.last_reading.date:
            return list(zip(map(self._words.short_date, self._clock.dates(times, parameter)), values, strict=True))
        return [(self._words.time(time, _DIGITS), value) for time, value in zip(times, values, strict=True)]


def by_forecast(parameter: ParameterResult) -> bool:
    """Whether the forecast plans, though a declared ν may cut its date short."""
    limited_by_nu = parameter.planned_by == "dn" and parameter.assumptions.planning != "dn"
    return parameter.forecast is not None and (parameter.planned_by in ("forecast", "sisters") or limited_by_nu)
