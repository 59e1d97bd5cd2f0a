"""Orthonormal systems, scaled to the data and made orthonormal on the cells."""

from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.grid import CELLS, Sample

Basis = Literal["cosine", "fourier", "legendre", "hermite", "laguerre", "haar"]

_MARGIN = 0.25
_FEWEST_CELLS = 8
_MOST_TERMS = 48


def most_terms(sample: Sample) -> int:
    """How many terms are worth trying. More than half the distinct failure times would only trace their ties."""
    return int(min(2 + 2 * np.sqrt(sample.count.sum()), (sample.start.size + 3) // 2, _MOST_TERMS))


def make_basis(name: Basis, sample: Sample, terms: int, *, root: bool = False) -> Floats:
    """One function in each column, at most `terms` of them, with a row for each cell.

    They start a little before the first failure, since terms spent on an empty stretch only add noise. Hermite's and
    Laguerre's are scaled so that the first term alone, or its square for `root`, is the normal or the exponential
    density with the sample's moments.
    """
    first = int(sample.start.min())
    first = max(first - round(_MARGIN * (CELLS - first)), 0)
    first = min(first, CELLS - _FEWEST_CELLS)
    size = CELLS - first
    x, order = (np.arange(size) + 0.5) / size, np.arange(min(terms, size))
    if name == "cosine":
        columns = np.cos(np.pi * np.outer(x, order))
    elif name == "fourier":
        columns = np.cos(2 * np.pi * np.outer(x, (order + 1) // 2) - np.pi / 2 * (order % 2))
    elif name == "haar":
        columns = _haar(size, order.size)
    elif name == "legendre":
        columns = _polynomials(x, np.ones(size), order.size)
    else:
        mass = sample.first_guess()[0, first:-1]
        mean = np.average(x, weights=mass)
        variance = np.average((x - mean) ** 2, weights=mass) + size**-2
        exponent = (x - mean) ** 2 / (2 * variance) if name == "hermite" else x / mean
        columns = _polynomials(x, np.exp(-np.minimum(exponent / (2 if root else 1), 12)), order.size)
    return np.vstack([np.zeros((first, order.size)), columns / np.linalg.norm(columns, axis=0)])


def _polynomials(x: Floats, envelope: Floats, terms: int) -> Floats:
    """The envelope times polynomials of rising degree, by Gram–Schmidt. A second pass removes its rounding errors."""
    columns = np.zeros((x.size, terms))
    column = envelope
    for degree in range(terms):
        for _ in range(2):
            column = column - columns @ (column @ columns)
        columns[:, degree] = column / np.linalg.norm(column)
        column = x * columns[:, degree]
    return columns


def _haar(size: int, terms: int) -> Floats:
    """A constant, then a step for each halving of the range, coarsest first."""
    columns = np.zeros((size, terms))
    columns[:, 0] = 1
    pieces = [(0, size)]
    for term in range(1, terms):
        start, stop = pieces.pop(0)
        middle = (start + stop) // 2
        columns[start:middle, term] = 1 / (middle - start)
        columns[middle:stop, term] = -1 / (stop - middle)
        pieces += [(a, b) for a, b in ((start, middle), (middle, stop)) if b - a > 1]
    return columns
