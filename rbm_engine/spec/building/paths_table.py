"""A table of wear paths on its own, outside any spec."""

from pathlib import Path

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.spec.building.series import analogues_of
from rbm_engine.spec.model.parameter import Series
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.sources.stores import read_named
from rbm_engine.tables import Context, Options, read_file


def read_paths(path: Path, options: Options) -> tuple[Series, ...]:
    """Each unit's readings. Only ratios of times will be taken, so any unit that the header states will do."""
    data, errors = read_named(path, TABLE_BYTES), []
    for unit in ("hours", "cycles", "km"):
        try:
            table = read_file(data, str(path), options, Context("analogues", unit, Place(str(path))))
        except InputError as error:
            errors.append(error)
            continue
        problems = Problems()
        paths = analogues_of(table, None, problems)
        if problems.count:
            raise problems.error()
        return paths
    raise errors[0]
