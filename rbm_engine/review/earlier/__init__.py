"""The earlier releases, as far as checking their reports needs them. A version that is not here was never released."""

from rbm_engine.review.earlier.release import Release
from rbm_engine.review.earlier.v0_1_0 import RELEASE as _0_1_0

EARLIER_RELEASES: dict[str, Release] = {"0.1.0": _0_1_0}

__all__ = ["EARLIER_RELEASES", "Release"]
