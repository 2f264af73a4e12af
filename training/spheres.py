"""The light that a sphere takes from the objective, by exact Mie theory, as a table for each of some optics."""

import numpy as np
from numpy.typing import NDArray

from shapes import Array

Complex = NDArray[np.complexfloating]

SIZES = np.linspace(0, 36, 289)
INDICES = np.linspace(0.6, 2.3, 103)
ROOTS_OF_K = np.linspace(0, 1, 14)
ANGLES = np.linspace(0, 2, 140)
OPTICS = 48


def coefficients(x: float, m: Complex) -> tuple[Complex, Complex]:
    """Mie's a and b, a row an order (Bohren and Huffman 1983, Eq. 4.88)."""
    top = int(x + 4 * np.cbrt(x) + 2)
    slopes, slope = np.zeros((top + 1, len(m)), complex), np.zeros(len(m), complex)
    for n in range(int(2.6 * x) + 20, 0, -1):
        slope = n / (m * x) - 1 / (slope + n / (m * x))
        slopes[min(n - 1, top)] = slope
    before, xi = np.exp(1j * x), -1j * np.exp(1j * x)
    a, b = np.zeros((2, top, len(m)), complex)
    for n in range(1, top + 1):
        before, xi = xi, (2 * n - 1) / x * xi - before
        for out, t in ((a, slopes[n] / m + n / x), (b, slopes[n] * m + n / x)):
            out[n - 1] = (t * xi.real - before.real) / (t * xi - before)
    return a, b


def acceptance(na: float, obscuration: float) -> tuple[float, Array]:
    """The weight of the extinction, and of the intensity at each of ANGLES. No obscuration means axial light."""
    nodes, weights = np.polynomial.legendre.leggauss(96)
    sines = na * np.sqrt(obscuration**2 + (1 - obscuration**2) * (nodes + 1) / 2)
    source = (sines if obscuration else 0 * sines)[:, None, None]
    cosine, out = np.sqrt(1 - source**2), sines[:, None]
    turns = np.cos((np.arange(128) + 0.5) * np.pi / 128)
    at = np.arccos((source * out * turns + cosine * np.sqrt(1 - out**2)).clip(-1, 1)) / ANGLES[1]
    share = weights[:, None, None] / 2 / cosine
    solid = share * weights[:, None] / 2 * na**2 * (1 - obscuration**2) / len(turns) / np.sqrt(1 - out**2) + 0 * at
    below, rest = at.astype(int).ravel(), (at % 1).ravel()
    spread = np.bincount(below, solid.ravel() * (1 - rest), len(ANGLES)) + np.bincount(
        below + 1, solid.ravel() * rest, len(ANGLES)
    )
    return float(share.sum()), spread


def tables(seed: int) -> list[Array]:
    """The loss as [optics, size, index, root of k], and each optics' NA and obscuration."""
    rng = np.random.default_rng([seed, 0, 2])
    optics = np.c_[rng.uniform(0.15, 0.8, OPTICS), rng.uniform(0.3, 0.58, OPTICS) * (np.arange(OPTICS) % 3 > 0)]
    optics[optics[:, 1] > 0, 0] = 0.3 + (optics[optics[:, 1] > 0, 0] - 0.15) * 0.75
    extinguished, accepted = map(np.array, zip(*(acceptance(*one) for one in optics), strict=True))
    m, mu = (INDICES[:, None] + 1j * ROOTS_OF_K**2).ravel(), np.cos(ANGLES)
    pi = np.zeros((64, len(mu)))
    pi[1] = 1
    for j in range(2, len(pi)):
        pi[j] = ((2 * j - 1) * mu * pi[j - 1] - j * pi[j - 2]) / (j - 1)
    loss = np.zeros((OPTICS, len(SIZES), len(m)), "f4")
    for i, x in enumerate(SIZES[1:], 1):
        a, b = coefficients(x, m)
        n = np.arange(1, len(a) + 1)[:, None]
        extinction = 2 / x**2 * ((2 * n + 1) * (a + b).real).sum(0)
        pis, taus = pi[1 : len(a) + 1], n * mu * pi[1 : len(a) + 1] - (n + 1) * pi[: len(a)]
        a, b = ((2 * n + 1) / (n * (n + 1)) * c for c in (a, b))
        intensity = (abs((pis + taus).T @ (a + b)) ** 2 + abs((pis - taus).T @ (a - b)) ** 2) / 4
        loss[:, i] = extinguished[:, None] * extinction - accepted @ intensity / x**2
    return [loss.reshape(OPTICS, len(SIZES), len(INDICES), -1), optics.astype("f4")]
