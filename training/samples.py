"""What samples of each kind record of a chemistry, before any baseline or noise."""

from typing import NamedTuple

import numpy as np
import torch
from scipy.interpolate import CubicSpline
from torch import Tensor
from torch.nn.functional import grid_sample

import chemistry
import fields
import spheres
from grid import GRID, STIFF, STIFF_SPLINES, WAVENUMBER, tensor
from microscope import METAL, Light, exp
from shapes import Array

PER_UM = WAVENUMBER / 1e4
K_PER_PURE = fields.AMIDE_I / WAVENUMBER
# The kinds of film.
THIN, THICK, REFERENCE = 1.0, 2.0, 3.0


class Dice:
    """Random columns, a row an example."""

    def __init__(self, generator: torch.Generator, count: int):
        self.generator, self.count = generator, count

    def between(self, low: float, high: float) -> Tensor:
        return low + (high - low) * torch.rand(self.count, 1, generator=self.generator)

    def scale(self, low: float, high: float) -> Tensor:
        return self.between(np.log(low), np.log(high)).exp()

    def chance(self, share: float) -> Tensor:
        return self.between(0, 1) < share

    def normal(self, columns: int = 1) -> Tensor:
        return torch.randn(self.count, columns, generator=self.generator)

    def pick(self, among: Tensor) -> Tensor:
        return among[torch.randint(len(among), (self.count,), generator=self.generator)]

    def all(self, value: float) -> Tensor:
        return torch.full((self.count, 1), float(value))


class Records(NamedTuple):
    """`maps` are alpha0 in um, k / (n0 - 1) at amide I where the pure spectrum is 1, and n0 - 1.

    `optics` are the NA, the obscuration, the Light, and 1 on a mirror. `slopes` are those of the absorbance in the
    pure spectrum and in its dispersion. `exact` is 1 where the exact model holds; `film` is its kind, or 0.
    """

    absorbance: Tensor
    pure: Tensor
    maps: Tensor
    optics: Tensor
    slopes: Tensor
    exact: Tensor
    film: Tensor
    saturated: Tensor


def scattered(absorbance: Tensor, matter: tuple[Tensor, Tensor], maps: Tensor, optics: Tensor, exact: bool) -> Records:
    """For an absorbance that depends, band by band, on the pure spectrum and the dispersion of the `matter`."""
    slopes, none = torch.stack(torch.autograd.grad(absorbance.sum(), matter), 1), torch.zeros(len(maps), 1)
    return Records(absorbance.detach(), matter[0].detach(), maps, optics, slopes, none + exact, none, none)


class Samples:
    def __init__(self, chemistries: list[Array], library: list[Array], sphere_tables: list[Array]):
        self.pure, self.dispersion, kinds = map(torch.from_numpy, chemistries)
        self.every, self.solids = torch.arange(len(kinds)), (kinds >= chemistry.PLASTIC).nonzero()[:, 0]
        self.cells = (kinds == chemistry.CELL).nonzero()[:, 0]
        self.entries, self.facts = map(torch.from_numpy, library)
        height_um, _, _, aperture_um, _, _, light, _, _ = self.facts.T
        # The bands must show, and the cubic must hold: it does not where a focus goes nearly dark.
        slope = self.entries[:, fields.POWERS.index((1, 0)), 5:7].mean(1)
        sound = (slope > 0.03) & (self.entries[:, :, 2:17].abs().amax((1, 2)) < 2.5) & (height_um > 0.5)
        self.odds = (sound * torch.where(aperture_um < 8, 0.5, 1) * torch.where(light == Light.FOCUSED, 1.3, 1)).cumsum(
            0
        )
        spline = CubicSpline(fields.KNOTS, np.eye(len(fields.KNOTS)))
        self.stretches = np.exp(np.linspace(-0.14, 0.14, 15))
        self.spreads = [tensor(spline(GRID * stretch).T) for stretch in self.stretches]
        self.losses, self.sphere_optics = map(torch.from_numpy, sphere_tables)

    def matter(self, dice: Dice, solid: Tensor) -> tuple[Tensor, Tensor]:
        drawn = torch.where(solid[:, 0], dice.pick(self.solids), dice.pick(self.every))
        return self.pure[drawn].requires_grad_(), self.dispersion[drawn].requires_grad_()

    def shaped(self, dice: Dice) -> Records:
        """Any shape, from the library of fields: a little larger or smaller, and of a somewhat other index."""
        entry = torch.searchsorted(self.odds, dice.between(0, 0.999999)[:, 0] * self.odds[-1])
        height_um, n0, k, _, na, obscuration, light, mirror, grain = self.facts[entry].T[..., None]
        pure, dispersion = self.matter(dice, (grain > 0) & dice.chance(0.6))
        size = int(dice.pick(torch.arange(len(self.stretches)))[0])
        stretch = float(self.stretches[size])
        strength, shift = dice.between(0.7, 1.05), dice.between(-0.1, 0.1) * k
        p, q = pure * strength, (dispersion * strength + shift * stretch / (k * K_PER_PURE)).clip(-0.85, 0.9)
        t = (self.entries[entry] @ self.spreads[size]).unbind(1)  # in the order of fields.POWERS
        record = (
            t[0]
            + q * (t[1] + q * (t[2] + q * t[3]))
            + p * (t[4] + q * (t[5] + q * t[6]) + p * (t[7] + q * t[8] + p * t[9]))
        )
        contrast = n0 + shift - 1
        maps = torch.cat([2 * np.pi * height_um * stretch * contrast, k * strength / stretch / contrast, contrast], 1)
        optics = torch.cat([na, obscuration, light, mirror], 1)
        return scattered(record * dice.between(0.8, 1.05), (pure, dispersion), maps, optics, False)

    def index(self, dice: Dice, solids: float, least_n0: float) -> tuple[tuple[Tensor, Tensor], Tensor, Tensor, Tensor]:
        """Some matter, its complex index, k / (n0 - 1) and n0 - 1."""
        solid = dice.chance(solids)
        pure, dispersion = self.matter(dice, solid)
        contrast = torch.where(solid, dice.between(0.42, 0.62), dice.between(least_n0 - 1, 0.52))
        resonance = torch.where(solid, dice.scale(0.08, 1.1), (dice.between(0.1, 0.55) + dice.between(0.1, 0.45)))
        k = resonance * contrast * K_PER_PURE
        return (pure, dispersion), torch.complex(1 + contrast + k * dispersion, k * pure), resonance, contrast

    def sphere(self, dice: Dice) -> Records:
        matter, m, resonance, contrast = self.index(dice, 0.25, 1.1)
        which = int(dice.pick(torch.arange(len(self.losses)))[0])
        radius_um, spread = dice.scale(1.8, 10), dice.between(-0.03, 0.17).clip(0)
        sizes = 2 * np.pi * PER_UM * (radius_um * (1 + spread * torch.linspace(-1, 1, 3)))[..., None]
        n = (m.real - spheres.INDICES[0]) / (spheres.INDICES[-1] - spheres.INDICES[0])
        # The nodes are even in the root of k, but between them the loss is linear in k.
        last = len(spheres.ROOTS_OF_K) - 1
        node = (m.imag.detach().sqrt() * last).floor()
        root = (node + (m.imag * last**2 - node**2) / (2 * node + 1)) / last
        where = torch.stack(
            [root[:, None].expand_as(sizes), n[:, None].expand_as(sizes), sizes / spheres.SIZES[-1]], -1
        )
        loss = grid_sample(
            self.losses[which][None, None], 2 * where[None] - 1, padding_mode="border", align_corners=True
        )
        record = -(1 - dice.between(0.04, 0.28) * loss[0, 0].mean(1)).clip(0.02).log10()
        na, obscuration = self.sphere_optics[which].tolist()
        optics = torch.cat([dice.all(v) for v in (na, obscuration, Light.CONE if obscuration else Light.AXIAL, 0)], 1)
        maps = torch.cat([4 * np.pi * radius_um * contrast, resonance, contrast], 1)
        return scattered(record, matter, maps, optics, True)

    def screen(self, dice: Dice) -> Records:
        """A dome or a fibre in axial light, as a phase screen whose scatter the objective partly collects."""
        matter, m, resonance, contrast = self.index(dice, 0.25, 1.2)
        height_um, na = dice.scale(1.5, 12), dice.between(0.15, 0.7)
        outward = ((torch.arange(6) + 0.5) / 6) ** torch.where(dice.chance(0.3), 2.0, 1.0)
        heights = (height_um * (1 - outward) ** dice.between(0.5, 1.2))[..., None]
        wave = 1 - exp(2j * np.pi * PER_UM * heights * (m[:, None] - 1))
        collected = dice.between(0.3, 1) * (1 - (-((PER_UM * na * dice.scale(3, 25)) ** 2)).exp())
        loss = (2 * wave.real - collected[:, None] * (wave.real**2 + wave.imag**2)).mean(1)
        record = -(1 - dice.between(0.08, 0.36) * loss).clip(0.02).log10()
        maps = torch.cat([2 * np.pi * height_um * contrast, resonance, contrast], 1)
        optics = torch.cat([na, dice.all(0), dice.all(Light.AXIAL), dice.all(0)], 1)
        return scattered(record, matter, maps, optics, False)

    def mirror(self, dice: Dice) -> Records:
        """An uneven layer on metal, by Airy's formula for both polarisations."""
        matter, m, resonance, contrast = self.index(dice, 0.1, 1.22)
        thickness_um, na, obscuration = dice.scale(0.6, 6), dice.between(0.3, 0.8), dice.between(0.3, 0.58)
        layers = (thickness_um * (1 + dice.between(0.03, 0.4) * torch.linspace(-1, 1, 6)))[..., None]
        squared = na**2 * (1 + obscuration**2) / 2
        air, film = (1 - squared).sqrt(), (m**2 - squared).sqrt()
        trip, passed = exp(4j * np.pi * PER_UM * layers * film[:, None]), torch.zeros(())
        for layer, metal in ((film, METAL), (film / m**2, 1 / METAL)):
            front, back = ((air - layer) / (air + layer))[:, None], ((layer - metal) / (layer + metal))[:, None] * trip
            wave = (front + back) / (1 + front * back)
            passed = passed + (wave.real**2 + wave.imag**2).mean(1) / ((air - metal) / (air + metal)).abs() ** 2 / 2
        maps = torch.cat([2 * np.pi * thickness_um * contrast, resonance, contrast], 1)
        optics = torch.cat([na, obscuration, dice.all(Light.CONE), dice.all(1)], 1)
        return scattered(-passed.clip(0.003).log10(), matter, maps, optics, True)

    def added(self, dice: Dice) -> Records:
        """Van de Hulst's curve for the real index, added to the absorbance, as Bassan et al. (2010) simulate it."""
        drawn = dice.pick(self.cells)
        pure, dispersion = self.pure[drawn].requires_grad_(), self.dispersion[drawn].requires_grad_()
        alpha0_um, resonance = dice.scale(6, 40), dice.scale(0.2, 1.5)
        rho = (alpha0_um * PER_UM * (1 + resonance * dispersion)).abs().clip(0.05)
        record = pure + dice.scale(0.15, 1.5) * (2 - 4 * rho.sin() / rho + 4 * (1 - rho.cos()) / rho**2)
        maps = torch.cat([alpha0_um, resonance, dice.between(0.2, 0.5)], 1)
        return scattered(record * dice.scale(0.1, 1.5), (pure, dispersion), maps, any_optics(dice), False)

    def film(self, dice: Dice) -> Records:
        """A film or a thick grain. Its saturation is no scatter, so the answer keeps it."""
        thick = dice.chance(0.3)
        pure, dispersion = (values.detach() for values in self.matter(dice, thick & dice.chance(0.6)))
        depth = torch.where(thick, dice.scale(2, 80), dice.scale(0.1, 3))
        stray = torch.where(thick, dice.scale(0.01, 0.6), dice.between(-0.4, 0.1).clip(0))
        uneven = dice.scale(0.02, 1.5) * torch.where(thick, 1, 0.1)
        through = (1 + uneven * depth * pure) ** (-1 / uneven)
        absorbed = -(stray + (1 - stray) * through).log10()
        top, last = absorbed[:, 40:].amax(1, keepdim=True), (1 - stray) * (1 + uneven * depth) ** (-1 / uneven)
        # The slope of the tallest band's tip, over the slope that its height suggests.
        give = depth / (1 + uneven * depth) * last / (stray + last) / (np.log(10) * top)
        cut = dice.chance(0.07)
        absorbed = torch.where(cut, absorbed.minimum(top * dice.between(0.55, 0.9)), absorbed)
        faces = (
            thick * dice.chance(0.6) * dice.between(-0.3, 1) * dice.scale(0.05, 1) * (through + dice.between(0, 0.3))
        )
        resonance = dice.between(0.1, 0.55) + dice.between(0.1, 0.45)
        alpha0_um = depth / (2e-4 * fields.AMIDE_I * resonance) / dice.between(0.3, 1)
        maps = torch.cat([alpha0_um, resonance, dice.between(0.2, 0.6)], 1)
        record = absorbed + top * faces * dispersion
        slopes, saturated = (
            torch.stack([top.expand_as(pure), top * faces / depth.clip(1).sqrt()], 1),
            cut | (give < 0.08),
        )
        return Records(
            record,
            absorbed / top,
            maps,
            any_optics(dice),
            slopes,
            dice.all(0),
            torch.where(thick, THICK, THIN),
            saturated.float(),
        )

    def reference(self, dice: Dice) -> Records:
        """A spectrum as a library holds it. What a careful measurement has left in it is no scatter, and stays."""
        pure, dispersion = (values.detach() for values in self.matter(dice, dice.chance(0.25)))
        # Attenuated total reflection skews the strong bands.
        pure = pure * (dice.chance(0.3) * dice.between(0, 1.3) * dispersion).exp()
        floor = dice.chance(0.4) * dice.scale(0.01, 0.08) * ((dice.between(1100, 1700) - WAVENUMBER) / 120).sigmoid()
        rise = dice.chance(0.6) * dice.scale(0.005, 0.08) * ((WAVENUMBER - dice.between(1000, 2200)) / 2000).clip(0)
        pure = pure + floor + rise + dice.normal(STIFF) @ STIFF_SPLINES * dice.scale(0.001, 0.015)
        top = dice.scale(0.1, 1.5)
        slopes = torch.stack([top.expand_as(pure), 0 * pure], 1)
        maps = torch.cat([20 * top, dice.all(0.5), dice.all(0.4)], 1)
        return Records(top * pure, pure, maps, any_optics(dice), slopes, dice.all(0), dice.all(REFERENCE), dice.all(0))


def any_optics(dice: Dice) -> Tensor:
    axial = dice.chance(0.25)
    return torch.cat([dice.between(0.15, 0.8), dice.between(0.3, 0.58) * ~axial, 1.0 * axial, dice.all(0)], 1)
