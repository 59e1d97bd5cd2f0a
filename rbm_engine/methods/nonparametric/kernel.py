"""The kernel estimate f(t) = Σ m_k [V((t − ξ_k)/σ) + V((t + ξ_k)/σ)]/σ, with Gaussian V and product-limit masses m."""

import numpy as np
from scipy.special import ndtr

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.grid import CELLS, TINY, Censoring, Sample

_WIDTHS = np.geomspace(0.5, CELLS / 2, 25)


def fit_kernel(sample: Sample, widths: Floats, censoring: Censoring) -> Floats:
    """The estimate for each width σ, in cells, or for one width and each resample."""
    kernel = _Kernel(sample, widths)
    return kernel.smooth(sample.completed(kernel.smooth, censoring))


def choose_width(sample: Sample, censoring: Censoring) -> float:
    """The σ, in cells, with the highest leave-one-out likelihood of the records as they were observed.

    Leaving out an exact failure multiplies its likelihood by 1 − s, where s is the share of the smoothed failures
    there that it supplies itself. A failure in a range is charged ln(1 + s), averaged over the range. The shares come
    from ranges spread evenly: spread by the estimate, they would pile onto the exact failures and hide a collapse.
    """
    lengths = sample.stop - sample.start - 1
    # A narrower kernel would only trace the rounding of exact times, or the inspections that all units share.
    narrow = np.quantile(lengths, 0.25, weights=sample.count[0], method="inverted_cdf")
    spacing = np.median(np.diff(np.union1d(sample.start, sample.stop)))
    widths = _WIDTHS[min(max(sample.step, min(narrow, spacing) / 4), _WIDTHS[-1]) <= _WIDTHS]
    kernel = _Kernel(sample, widths)
    estimate = kernel.smooth(sample.completed(kernel.smooth, censoring))

    failures = sample.failures()
    total = failures.sum()
    share = kernel.kept() / (total * kernel.smooth(failures / total)[:, :-1] + 1 / CELLS)
    exact = lengths == 0
    cell, count = sample.start[exact], sample.count[0, exact]
    optimism = -np.log(np.maximum(1 - sample.tied[exact] * share[:, cell], TINY)) @ count
    failures[0, cell] -= count
    optimism += np.log1p(share) @ failures[0, :-1]
    return float(widths[np.argmax(sample.log_likelihood(sample.padded(estimate)) - optimism)])


class _Kernel:
    """Gaussian smoothing, mirrored at zero, as a circular convolution.

    Where units outlive the last observation, failures after it are hidden and the density would sag to half there.
    So the kernel is mirrored at that end too. Otherwise what crosses it is left unplaced.
    """

    def __init__(self, sample: Sample, widths: Floats) -> None:
        self.mirrored = bool(sample.suspended[:, -1].mean() >= 0.5)
        self.period = 2 * CELLS if self.mirrored else 4 * CELLS
        lag = np.arange(self.period)
        scale = widths[:, None]
        weights = sum(ndtr((0.5 - far) / scale) - ndtr((-0.5 - far) / scale) for far in (lag, self.period - lag))
        self.weights: Floats = weights / np.sum(weights, axis=1, keepdims=True)
        self.spectrum = np.fft.rfft(self.weights)

    def smooth(self, mass: Floats) -> Floats:
        spread = np.fft.irfft(np.fft.rfft(mass[:, :-1], self.period) * self.spectrum)
        inside = np.maximum(spread[:, :CELLS] + spread[:, : -CELLS - 1 : -1], 0)
        return np.column_stack([inside, np.maximum(1 - inside.sum(axis=1), 0)])

    def kept(self) -> Floats:
        """For each cell, the share of its mass that stays in it."""
        return self.weights[:, :1] + self.weights[:, 1 : 2 * CELLS : 2]
