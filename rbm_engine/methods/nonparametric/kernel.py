"""The kernel estimate f(t) = Σ m_k [V((t − ξ_k)/σ) + V((t + ξ_k)/σ)]/σ, with Gaussian V and product-limit masses m."""

import numpy as np
from scipy.special import ndtr

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.grid import CELLS, TINY, Censoring, Sample

_WIDTHS = np.geomspace(0.5, CELLS / 2, 25)
_CHUNK = 2048


def fit_kernel(sample: Sample, widths: Floats, censoring: Censoring) -> Floats:
    """The estimate for each width σ, in cells, or for one width and each resample."""
    kernel = _Kernel(sample, widths)
    return kernel.smooth(sample.completed(kernel.smooth, censoring))


def choose_width(sample: Sample, censoring: Censoring) -> float:
    """The σ, in cells, with the highest leave-one-out likelihood of the records as they were observed."""
    kernel = _Kernel(sample, _WIDTHS)
    mass = sample.completed(kernel.smooth, censoring)
    estimate = kernel.smooth(mass)
    guide = estimate + 1e-8 if censoring == "self_consistent" and sample.ranged else np.ones_like(estimate)
    unit_mass = mass / np.maximum(sample.failures(guide), TINY)
    own = sample.tied * kernel.returned(sample, guide * unit_mass) / sample.chances(guide)
    padded = sample.padded(estimate)
    lost = np.minimum(own, sample.chances(estimate)) * (1 - 1 / (sample.count.sum() + 1))
    score = (
        sample.log_likelihood(padded) + np.log(np.maximum(1 - lost / sample.chances(padded), TINY)) @ sample.count[0]
    )
    return float(_WIDTHS[np.argmax(score)])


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

    def returned(self, sample: Sample, mass: Floats) -> Floats:
        """For each failure, how much of the `mass` in its range is still in that range after smoothing."""
        below = np.cumsum(np.tile(self.weights, 2), axis=1)
        length = sample.stop - sample.start
        result = np.empty((len(mass), length.size))
        for at in range(0, length.size, _CHUNK):
            part = slice(at, at + _CHUNK)
            size = length[part]
            heads = np.cumsum(size) - size
            start, stop = np.repeat(sample.start[part], size), np.repeat(sample.stop[part], size)
            cell = start + np.arange(size.sum()) - np.repeat(heads, size)
            direct = self.period - 1 - cell
            for row, (sums, source) in enumerate(zip(below, mass, strict=True)):
                kept = sums[stop + direct] - sums[start + direct] + sums[stop + cell] - sums[start + cell]
                result[row, part] = np.add.reduceat(kept * source[cell], heads)
        return result
