"""Random cells, grains and sections on a slide, as maps of their two surfaces. Lengths are in um."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter

Array = NDArray[np.floating]

SIZE, STEP_UM = 64, 1.1
SIDE_UM = SIZE * STEP_UM
Y, X = (np.mgrid[:SIZE, :SIZE] + 0.5) * STEP_UM
# The least and the greatest radius, height (0: nearly the diameter), bluntness and roughness.
RANGES = {
    "flat": ([6, 1.2, 0.6, 0.05], [16, 5.5, 1.5, 0.2]),
    "plump": ([4, 3.5, 0.4, 0.02], [11, 8, 0.9, 0.12]),
    "round": ([2.5, 0, 0.5, 0], [8, 0, 0.5, 0.06]),
    "lens": ([3, 1.5, 0.5, 0], [10, 7, 0.5, 0.03]),
    "grain": ([3, 2, 0.15, 0.1], [13, 11, 0.6, 0.3]),
}


class Sample(NamedTuple):
    """Four objects in a field that repeats at its borders; `owner` is the nearest one's number."""

    low: Array
    high: Array
    centres: Array
    owner: NDArray[np.integer]


def blotches(rng: np.random.Generator, width_um: float) -> Array:
    field: Array = gaussian_filter(rng.normal(size=(SIZE, SIZE)), width_um / STEP_UM, mode="wrap")
    return field / field.std()


def sample(rng: np.random.Generator, kind: str, jitter_um: float) -> Sample:
    centres = (np.indices((2, 2)).reshape(2, -1).T + 0.5) * SIDE_UM / 2 + rng.uniform(-jitter_um, jitter_um, (4, 2))
    owner = np.argmin([np.hypot(Y - y, X - x) for y, x in centres], 0)
    low, high = np.zeros((2, SIZE, SIZE))
    if kind == "section":
        high = rng.uniform(1.5, 7) * (1 + rng.uniform(0.05, 0.3) * blotches(rng, rng.uniform(1.5, 6))).clip(0.1)
        high *= (rng.uniform(1, 3) * blotches(rng, rng.uniform(2, 9)) + rng.uniform(0.5, 4)).clip(0, 1)
        return Sample(low, high, centres, owner)
    for centre in centres:
        height = body(rng, kind, (Y - centre[0]) + 1j * (X - centre[1]))
        lift = (height.max() - height) / 2 * (kind in ("round", "lens")) * (height > 0)
        taller = height > high - low
        low[taller], high[taller] = lift[taller], (lift + height)[taller]
    return Sample(low, high, centres, owner)


def body(rng: np.random.Generator, kind: str, offset: NDArray[np.complexfloating]) -> Array:
    """The thickness of one object, with lobes and the hump of a nucleus."""
    radius, top, blunt, rough = rng.uniform(*RANGES[kind])
    top = top or 2 * radius * rng.uniform(0.6, 1)
    stretch = np.exp(rng.normal(0, 0.2 if kind in ("lens", "grain") else 0.07))
    offset = offset * np.exp(1j * rng.uniform(0, 7))
    offset = offset.real * stretch + 1j * offset.imag / stretch
    lobes = sum(rng.normal() * np.cos(n * np.angle(offset) + rng.uniform(0, 7)) / np.sqrt(n - 1) for n in range(2, 6))
    outward = abs(offset) / (radius * np.clip(1 + rough * lobes, 0.4, None))
    nucleus = offset - 0.2 * radius * (rng.normal() + 1j * rng.normal())
    core = np.exp(-((abs(nucleus) / (rng.uniform(0.35, 0.6) * radius)) ** 4))
    hump = rng.uniform(0.2, 0.65) if kind == "flat" else rng.uniform(0, 0.3) * (kind == "plump")
    bumps = (1 + rough * blotches(rng, 1.5)).clip(0.2)
    height: Array = top * (1 - outward**2).clip(0) ** blunt * (1 - hump + hump * core) * bumps
    return height


def aperture(centre: Array, side_um: float) -> Array:
    """The weights of a square aperture, which sum to 1."""
    distance = abs((X[0] - centre[:, None] + SIDE_UM / 2) % SIDE_UM - SIDE_UM / 2)
    weights: Array = np.outer(*np.clip((side_um / 2 - distance) / STEP_UM + 0.5, 0, 1))
    return weights / weights.sum()
