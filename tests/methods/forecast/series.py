"""Synthetic series for the forecast's tests. The limit is 10 unless a test says otherwise."""

import math

import numpy as np

from rbm_engine.methods.forecast.life import forecast
from rbm_engine.methods.forecast.readings import Known
from rbm_engine.methods.wear.trend import trend


def ahead(value, time=None, gamma=0.9, upper=10.0, lower=None, maintenance=(), sisters=(), **known):
    value = np.array(value, dtype=float)
    time = np.arange(float(len(value))) if time is None else np.array(time, dtype=float)
    initial = known.get("initial")
    line = trend(time, value, upper=upper, lower=lower, gamma=gamma, nu=0.75, maintenance=maintenance, initial=initial)
    return forecast(line, gamma, Known(**known), sisters)


def promised(*arguments, **keys):
    return ahead(*arguments, **keys).deadline().promised


def repair(*arguments, **keys):
    found = ahead(*arguments, **keys).deadline().repair
    return math.inf if found is None else found


def noise(count, sigma, seed=0):
    return np.random.default_rng(seed).normal(0, sigma, count)
