"""How often category a's lower bound really lies below the true γ-life.

The profile bound reaches its confidence q only as failures accumulate. The table is the output of
`benchmarks/bound_coverage.py`.
"""

import math
from bisect import bisect_left, bisect_right

import numpy as np
from scipy.special import ndtr, ndtri

_FAILURES = (1, 2, 3, 5, 10, 20, 50, 200)
_LEVELS = (0.80, 0.90, 0.95, 0.99)
# By law and whether the sample is censored: a row for each level, a column for each number of failures.
_PER_MILLE: dict[tuple[str, bool], tuple[tuple[int, ...], ...]] = {
    ("weibull", False): (
        (875, 493, 590, 638, 708, 760, 768, 786),
        (942, 616, 730, 784, 829, 870, 876, 892),
        (972, 710, 824, 869, 902, 930, 936, 947),
        (994, 853, 937, 957, 970, 982, 987, 989),
    ),
    ("weibull", True): (
        (689, 680, 722, 744, 766, 774, 792, 784),
        (800, 790, 834, 856, 874, 885, 887, 897),
        (870, 862, 898, 919, 933, 941, 942, 945),
        (962, 952, 970, 980, 982, 984, 988, 991),
    ),
    ("lognormal", False): (
        (805, 477, 582, 662, 718, 744, 767, 781),
        (905, 606, 712, 785, 847, 861, 876, 887),
        (953, 708, 798, 861, 915, 927, 937, 947),
        (991, 848, 922, 956, 974, 981, 989, 989),
    ),
    ("lognormal", True): (
        (680, 662, 711, 753, 772, 781, 784, 808),
        (791, 780, 827, 857, 876, 890, 890, 898),
        (857, 857, 896, 915, 934, 942, 945, 948),
        (957, 942, 968, 985, 984, 987, 990, 991),
    ),
    ("dn", False): (
        (798, 467, 590, 649, 696, 744, 747, 786),
        (905, 596, 732, 790, 823, 855, 864, 889),
        (954, 695, 818, 866, 900, 921, 929, 943),
        (992, 848, 929, 955, 973, 981, 982, 986),
    ),
    ("dn", True): (
        (688, 653, 708, 738, 774, 782, 790, 786),
        (796, 766, 820, 845, 879, 889, 891, 892),
        (866, 852, 894, 918, 937, 938, 944, 946),
        (962, 945, 969, 981, 985, 986, 986, 990),
    ),
    ("dm", False): (
        (817, 487, 580, 664, 715, 741, 767, 787),
        (914, 616, 708, 790, 838, 855, 880, 886),
        (956, 715, 804, 876, 911, 925, 938, 940),
        (992, 860, 921, 960, 974, 981, 986, 988),
    ),
    ("dm", True): (
        (694, 667, 712, 746, 764, 784, 794, 804),
        (800, 779, 829, 861, 875, 887, 887, 900),
        (868, 853, 894, 916, 932, 942, 942, 948),
        (965, 946, 965, 976, 984, 988, 990, 991),
    ),
}


def measured_coverage(law: str, failures: int, q: float, censored: bool) -> float | None:
    """The coverage to expect; None without a failure, or for a law that has no such bound.

    Between measured numbers of failures it is the lower neighbour's. Censored records take the lower of the censored
    and the complete sample's, since light censoring lies between the two. The exponential bound is exact.
    """
    if failures < 1:
        return None
    if law == "exponential":
        return q
    if (law, censored) not in _PER_MILLE:
        return None
    neighbours = range(bisect_right(_FAILURES, failures) - 1, min(bisect_left(_FAILURES, failures) + 1, len(_FAILURES)))
    coverage = min(
        _at_level([row[column] / 1000 for row in _PER_MILLE[law, kind]], q)
        for kind in {False, censored}
        for column in neighbours
    )
    if failures > _FAILURES[-1]:
        # The error of a one-sided likelihood bound falls as 1/√d.
        return q - (q - coverage) * math.sqrt(_FAILURES[-1] / failures)
    return coverage


def _at_level(measured: list[float], q: float) -> float:
    """Interpolate the shortfall on the normal scale, where it changes slowly with q, and hold it beyond the table."""
    scores = ndtri(_LEVELS)
    shortfall = np.interp(ndtri(q), scores, scores - ndtri(np.minimum(measured, 0.9995)))
    return float(ndtr(ndtri(q) - shortfall))
