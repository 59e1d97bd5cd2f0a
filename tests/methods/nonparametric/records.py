"""Records of life for the nonparametric tests."""

import csv

import numpy as np
from hypothesis import strategies as st

from rbm_engine.laws import Lifetimes


def public_lives(path):
    rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
    start = [float(row.get("time") or row["time_from"]) for row in rows]
    end = [float(row["time"] if row.get("status") == "failure" else row.get("time_to") or "inf") for row in rows]
    return Lifetimes(start, end, [float(row["count"]) for row in rows])


@st.composite
def odd_records(draw):
    """Synthetic records of every kind, with many ties, uneven counts and late entry."""
    row = st.tuples(
        st.integers(0, 12),
        st.sampled_from([0, 0, 1, 5, np.inf]),
        st.sampled_from([1, 1, 1, 0, 3, 1000]),
        st.sampled_from([0, 0, 0, 0.5, 1]),
    )
    start, length, count, entry = np.array(draw(st.lists(row, max_size=20)), float).reshape(-1, 4).T
    return Lifetimes(start, np.maximum(start + length, 1), count, start * entry)


def rescaled(lives, scale):
    """The same records in another unit of time, last row first."""
    start, end, entry = (scale * column[::-1] for column in (lives.time_from, lives.time_to, lives.entry))
    return Lifetimes(start, end, lives.count[::-1], entry)
