"""Estimates of life that assume no law."""

from rbm_engine.methods.nonparametric.density import DensityEstimate, estimate_density
from rbm_engine.methods.nonparametric.steps import ProductLimit, product_limit

__all__ = ["DensityEstimate", "ProductLimit", "estimate_density", "product_limit"]
