"""`planning: forecast` and `auto`: one probability model of a series, whose chance curve gives every date.

`life.forecast` is the way in. `priors.yaml` holds what is assumed before any reading, for each kind of parameter.
"""
