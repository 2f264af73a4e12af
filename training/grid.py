"""The axis on which the network sees a spectrum, and the matrices of the curves on it. Wavenumbers are in 1/cm.

`org.miej.correct.scatter` does the same on a measurement's own axis.
"""

import numpy as np
import torch
from torch import Tensor

from shapes import Array

STEP = 8
GRID = 600.0 + STEP * np.arange(432)
TAIL = 150
STIFF, LOOSE = 21, 39


def tensor(values: Array) -> Tensor:
    return torch.tensor(np.ascontiguousarray(values), dtype=torch.float32)


def maclaurin(lag: Array) -> Array:
    return np.where(lag % 2 != 0, 2 / (np.pi * np.where(lag == 0, 1, lag)), 0)


def centres(count: int) -> Array:
    return 600 + 3456 / (count - 3) * (np.arange(count) - 1)


def splines(count: int) -> Tensor:
    """Uniform cubic B-splines, as [spline, band]."""
    away = abs(GRID - centres(count)[:, None]) * (count - 3) / 3456
    return tensor(((2 - away).clip(0) ** 3 - 4 * (1 - away).clip(0) ** 3) / 6)


def tails() -> Tensor:
    """[end, band]: the transform of a value of 1 at the upper end of a range, as it fades beyond that end."""
    beyond, distance = np.arange(1, 500.0), np.arange(len(GRID), dtype=float)
    tail = maclaurin(distance[:, None] + beyond) @ np.exp(-beyond * STEP / TAIL)
    return tensor(tail[abs(distance[:, None] - distance).astype(int)])


INDEX = np.arange(len(GRID), dtype=float)
WAVENUMBER = tensor(GRID)
HILBERT, TAILS = tensor(maclaurin(INDEX[:, None] - INDEX)), tails()
STIFF_SPLINES, LOOSE_SPLINES = splines(STIFF), splines(LOOSE)
# [band, knot]: the neighbourhood of each loose knot.
NEAR = tensor(np.exp(-(((GRID[:, None] - centres(LOOSE)) / 70) ** 2)))
# Where errors are reckoned.
ABSORBING = ((WAVENUMBER < 1800) | ((WAVENUMBER > 2800) & (WAVENUMBER < 3600))).float()
BLUR = tensor(np.exp(-((INDEX[:, None] - INDEX) ** 2) / 2) / np.sqrt(2 * np.pi))


class Span:
    """The bands of each spectrum: those `inside` its range, and those of them that were `seen`."""

    def __init__(self, seen: Tensor):
        self.seen, index = seen, torch.arange(len(GRID))
        self.before = (index * seen).cummax(1).values.long()
        self.after = len(GRID) - 1 - (index * seen.flip(1)).cummax(1).values.flip(1).long()
        self.first, self.last = seen.argmax(1, keepdim=True), self.before[:, -1:]
        self.inside = ((index >= self.first) & (index <= self.last)).float()
        self.below, self.above = TAILS[self.first[:, 0]], TAILS[self.last[:, 0]]

    def bridged(self, values: Tensor) -> Tensor:
        """With straight lines over the gaps, and 0 outside the range."""
        share = (torch.arange(len(GRID)) - self.before) / (self.after - self.before).clip(1)
        return torch.lerp(values.gather(1, self.before), values.gather(1, self.after), share) * self.inside

    def dispersion(self, p: Tensor) -> Tensor:
        return p @ HILBERT + p.gather(1, self.last) * self.above - p.gather(1, self.first) * self.below

    def mean(self, values: Tensor) -> Tensor:
        return (values * self.seen).sum(1, keepdim=True) / self.seen.sum(1, keepdim=True)
