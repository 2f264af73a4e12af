"""What a sample of any shape does to any chemistry.

At one wavenumber, the absorbance of a given shape under given optics is a smooth function of the index there.
An entry holds that function at each of KNOTS, as a cubic in the pure spectrum p and its dispersion q.
"""

import numpy as np
import torch

import microscope
import shapes
from microscope import Light
from shapes import Array

AMIDE_I = 1655
KNOTS = np.linspace(500, 4660, 21)
SAMPLED = (
    (0, (-0.5, -0.2, 0, 0.2, 0.55)),
    (0.2, (-0.6, 0, 0.65)),
    (0.55, (-0.7, -0.2, 0.25, 0.75)),
    (1, (-0.5, 0, 0.55)),
)
P, Q = np.transpose([(p, q) for p, qs in SAMPLED for q in qs])
POWERS = [(i, j) for i in range(4) for j in range(4 - i)]
FIT = np.linalg.pinv(np.transpose([P**i * Q**j for i, j in POWERS]))
KINDS = {"flat": 0.24, "plump": 0.24, "round": 0.17, "lens": 0.13, "grain": 0.12, "section": 0.1}
FIELDS_A_BATCH = 25
FACTS = ("height_um", "n0", "k", "aperture_um", "na", "obscuration", "light", "mirror", "grain")


def field(seed: int, number: int) -> tuple[Array, Array]:
    """The entries of one field, as [detector, power, knot], and their FACTS. k is at amide I where p is 1."""
    rng = np.random.default_rng([seed, number])
    kind, optics = str(rng.choice(list(KINDS), p=list(KINDS.values()))), microscope.random_optics(rng)
    focused = optics.light == Light.FOCUSED
    sample = shapes.sample(rng, kind, 2 if focused or rng.uniform() < 0.4 else 9)
    if optics.mirror:  # such samples are cut thinner
        sample = sample._replace(low=0.6 * sample.low, high=0.6 * sample.high)
    n0 = rng.uniform(1.42, 1.62, 4) if kind == "grain" else 1.2 + 0.35 * rng.beta(2, 2, 4)
    k = (0.2 + 0.7 * rng.beta(2, 2.2, 4)) * (n0 - 1)
    spots = sample.centres + rng.normal(0, rng.choice([0.2, 1.5]), (4, 2))
    thickness, windows, facts = sample.high - sample.low, [], []
    for i, centre in enumerate(sample.centres):
        if focused:
            detectors = [(spots[i], side) for side in (33, *rng.uniform(6, 25, 2))]
        else:
            sides = (*rng.uniform(8, 30, 5), *rng.uniform(2, 8, 2))
            detectors = [(centre + rng.normal(0, 1.5 if side > 8 else 3, 2), side) for side in sides]
        for at, side in detectors:
            windows.append(shapes.aperture(at, side).ravel())
            height = windows[-1] @ thickness.ravel() if kind == "section" else thickness[sample.owner == i].max()
            facts.append([height, n0[i], k[i], side, *optics[1:3], optics.light, optics.mirror, kind == "grain"])
    weights = torch.tensor(np.transpose(windows), dtype=torch.float32)
    foci, azimuth, light = rng.normal(0, 3.2, 2), rng.uniform(0, 7), []
    for wavenumber in KNOTS:
        m = np.r_[n0 + k * AMIDE_I / wavenumber * (Q + 1j * P)[:, None], np.ones((1, 4))]
        planes = torch.tensor(m, dtype=torch.complex64)[:, sample.owner]
        seen = microscope.images(wavenumber, planes, sample, optics, azimuth, foci, spots).flatten(2) @ weights
        light.append((seen[:-1] / seen[-1]).flatten(1).numpy())
    entries = np.einsum("cs,ksd->dck", FIT, -np.log10(np.clip(light, 0.01, None)))
    return entries.astype("f4"), np.tile(facts, (len(foci), 1)).astype("f4")


def batch(seed: int, number: int) -> list[Array]:
    """The entries and facts of FIELDS_A_BATCH fields."""
    parts = [field(seed, number * FIELDS_A_BATCH + i) for i in range(FIELDS_A_BATCH)]
    return [np.concatenate(part) for part in zip(*parts, strict=True)]
