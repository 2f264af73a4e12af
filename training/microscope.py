"""The image of any sample, by scalar wave propagation through slices. Lengths are in um, directions are sines."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor
from torch.fft import fft2, ifft2

from shapes import SIDE_UM, SIZE, STEP_UM, Array, Sample

FREQUENCY = torch.fft.fftfreq(SIZE, STEP_UM)
SLICE_UM = 1.3
METAL = 8 + 45j


class Light(IntEnum):
    CONE = 0
    AXIAL = 1
    FOCUSED = 2


class Optics(NamedTuple):
    light: Light
    na: float
    obscuration: float
    condenser: float
    slide_index: float
    mirror: bool


def random_optics(rng: np.random.Generator) -> Optics:
    light = Light(rng.choice(3, p=[0.52, 0.12, 0.36]))
    hollow = light == Light.CONE or (light == Light.FOCUSED and rng.uniform() < 0.5)
    return Optics(
        light,
        rng.uniform(0.25, 0.8) if rng.uniform() < 0.5 else rng.uniform(0.5, 0.7),
        rng.uniform(0.3, 0.58) * hollow,
        min(1, rng.uniform(0.8, 1.5)),
        float(rng.choice([1.4, 1.4, 1.4, 1.4, 1.45, 1.45, 1.0, 2.43, 3.42])),
        rng.uniform() < 0.12,
    )


def exp(z: Tensor) -> Tensor:
    """Several times as fast as the complex exponential."""
    size, angle = z.real.contiguous().exp(), z.imag.contiguous()
    return torch.complex(size * angle.cos(), size * angle.sin())


def tilts(optics: Optics, azimuth: float) -> Tensor:
    """The directions that light the sample one by one: two rings, each with opposite points."""
    if optics.light != Light.CONE:
        return torch.zeros(1, 2)
    inner = optics.obscuration**2
    sines = optics.na * np.sqrt(inner + (optics.condenser**2 - inner) * np.array([0.25, 0.25, 0.75, 0.75]))
    azimuths = azimuth + np.pi * np.array([0, 1, 0.55, 1.55])
    return torch.tensor(np.c_[sines * np.cos(azimuths), sines * np.sin(azimuths)], dtype=torch.float32)


def pupil(optics: Optics, sine: Tensor, wavelength: float) -> Tensor:
    """The share of each direction that passes. Its edges are soft, since the directions are few."""
    edge = 1.5 * wavelength / SIDE_UM
    passed = ((optics.na - sine) / edge + 0.5).clip(0, 1)
    if optics.obscuration:
        passed = passed * ((sine - optics.obscuration * optics.na) / edge + 0.5).clip(0, 1)
    return passed


def surfaces(optics: Optics, m: Tensor, thickness: Tensor, wavelength: float) -> Tensor:
    """Each column's reflections, as those of a layer on the slide, over the bare slide's."""
    trip, front = exp(4j * np.pi / wavelength * m * thickness), (1 - m) / (1 + m)
    if optics.mirror:
        back = (m - METAL) / (m + METAL) * trip
        return (
            (front + back) / (1 + front * back) * exp(-4j * np.pi / wavelength * thickness) * (1 + METAL) / (1 - METAL)
        )
    slide = optics.slide_index
    return 2 * m * (1 + slide) / ((1 + m) * (m + slide) * (1 + front * (m - slide) / (m + slide) * trip))


def images(
    wavenumber: float, m: Tensor, sample: Sample, optics: Optics, azimuth: float, foci: Array, spots: Array
) -> Tensor:
    """The light for each plane of indices in m, as [plane, focus, y, x]. A focused beam lights the `spots`."""
    wavelength, top = 1e4 / wavenumber, 0 if optics.mirror else float(sample.high.max())
    low, high = (torch.tensor(surface, dtype=torch.float32) for surface in sample[:2])
    along = wavelength * FREQUENCY + tilts(optics, azimuth)[..., None]
    squared = (along[:, 0, None, :] ** 2 + along[:, 1, :, None] ** 2)[:, None]
    cosine, phase = (1 - squared + 0j).sqrt(), 2j * np.pi / wavelength
    passed = pupil(optics, squared.sqrt(), wavelength)
    field = surfaces(optics, m, high - low, wavelength).expand(len(squared), -1, -1, -1)
    if optics.light == Light.FOCUSED:
        places = sum(
            1j**i * exp(-2j * np.pi * (FREQUENCY[:, None] * (y - STEP_UM / 2) + FREQUENCY * (x - STEP_UM / 2)))
            for i, (y, x) in enumerate(spots.tolist())
        )
        profile = (-squared / optics.na**2 * (0.3 if optics.obscuration else 1)).exp() * passed.sqrt()
        field = field * ifft2(places * profile * exp(-phase * (top / 2 + float(foci[0]) / 2) * cosine.real))
        foci = foci / 2
    else:
        passed[..., 0, 0] = 1
    spectrum, count = fft2(field), int(np.ceil(top / SLICE_UM))
    if count:
        depth = top / count
        typical = (m * (high - low)).sum((1, 2), keepdim=True) / (high - low).sum()
        air, matter = exp(phase * depth * cosine), exp(phase * depth * ((typical**2 - squared).sqrt() - typical + 1))
        for z in np.arange(count)[::-1] * depth:
            share = ((high.clip(max=z + depth) - low.clip(min=z)) / depth).clip(0, 1)
            # A voxel mixes the wave that crossed air and the one that crossed matter, at its own phase.
            mixed = torch.lerp(ifft2(spectrum * air), ifft2(spectrum * matter), share + 0j)
            spectrum = fft2(mixed * exp(phase * depth * share * (m - 1)))
    lens = (passed * cosine.real / cosine.real[..., :1, :1]).sqrt()
    fields = (ifft2(spectrum * (lens * exp(phase * (focus - top / 2) * cosine.real))) for focus in foci.tolist())
    return torch.stack([(f.real**2 + f.imag**2).mean(0) for f in fields], 1)
