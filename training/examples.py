"""Examples as instruments give them: with baselines, fringes, water, noise and gaps. Some are no spectra."""

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from grid import BLUR, GRID, LOOSE, LOOSE_SPLINES, STIFF, STIFF_SPLINES, WAVENUMBER, Span, tensor
from microscope import Light
from samples import REFERENCE, THICK, Dice, Records, Samples

X = (WAVENUMBER - 2450) / 1550
# Of every 128 examples.
SHARES = {"shaped": 70, "sphere": 14, "screen": 5, "mirror": 7, "added": 3, "film": 29}
# Once the network knows scatter, it also learns what to leave alone.
LATER_SHARES = {"shaped": 68, "sphere": 12, "screen": 4, "mirror": 6, "added": 2, "film": 23, "reference": 13}
# The usual assignments: centre and half width in 1/cm, and height.
WATER = ((650, 210, 1.1), (1643, 42, 0.8), (1600, 260, 0.2), (2130, 140, 0.17), (3270, 130, 1.9), (3450, 130, 2))
# fmt: off
RAMAN_OF_CELLS = ((720, 9, .15), (785, 9, .3), (853, 10, .2), (937, 15, .2), (1003, 5, .6), (1092, 18, .25),
                  (1126, 9, .2), (1255, 30, .45), (1302, 15, .4), (1338, 15, .5), (1450, 16, .9), (1578, 10, .15),
                  (1658, 22, .9), (2855, 14, 1), (2885, 22, 2), (2935, 26, 4), (3060, 15, .4), (3300, 150, .6))
# fmt: on


class Examples(NamedTuple):
    """`twin` is the record without what no smooth curve should take away. `flags` are as in network.FACTS."""

    record: Tensor
    twin: Tensor
    slopes: Tensor
    span: Span
    told: Tensor
    pure: Tensor
    log_maps: Tensor
    flags: Tensor


def bands(dice: Dice, table: tuple[tuple[float, ...], ...], variation: float) -> Tensor:
    centre, width, height = tensor(np.array(table)).T
    return (height * (variation * dice.normal(len(table))).exp()) @ 2 ** -(
        ((WAVENUMBER - centre[:, None]) / width[:, None]) ** 2
    ).clip(0, 40)


def span(dice: Dice) -> Span:
    kind, other = dice.between(0, 1), dice.between(0, 1)
    low = torch.where(kind < 0.2, dice.between(560, 900), dice.between(890, 1020))
    low = torch.where(kind > 0.94, dice.between(1000, 1400), low)
    high = torch.where(other < 0.17, dice.between(1750, 1900), dice.between(3700, 4150).clip(max=4050))
    high = torch.where(other > 0.88, dice.between(1900, 3700), high)
    narrow = dice.chance(0.03)
    low = torch.where(narrow, torch.where(kind < 0.7, dice.between(600, 1560), dice.between(2600, 2850)), low)
    high = torch.where(narrow, low + dice.between(200, 1400), high)
    seen = (low <= WAVENUMBER) & (high >= WAVENUMBER)
    ends = ((WAVENUMBER - low).abs() < 24) | ((WAVENUMBER - high).abs() < 24)
    silent = dice.chance(0.03) & (dice.between(1760, 1900) < WAVENUMBER) & (dice.between(2600, 2820) > WAVENUMBER)
    gap = dice.chance(0.08) & ((WAVENUMBER - dice.between(900, 3800)).abs() < dice.scale(20, 250))
    few = dice.chance(0.04) & (torch.rand(seen.shape, generator=dice.generator) > dice.between(0.15, 0.6))
    return Span((seen & (~(silent | gap | few) | ends) & ((WAVENUMBER - 2342).abs() > 56)).float())


def baseline(dice: Dice) -> Tensor:
    """In heights of the bands: drift, a wedged window, or a focus that differs from the background's."""
    drift = dice.between(-1, 1) ** 5 * X + 0.4 * dice.between(-1, 1) ** 5 * X**2
    slow = dice.normal(STIFF) @ STIFF_SPLINES * dice.scale(0.001, 0.07) + dice.normal(
        LOOSE
    ) @ LOOSE_SPLINES * dice.scale(2e-4, 0.008)
    swell = dice.scale(0.1, 1.5) * (2 * np.pi * (WAVENUMBER / dice.scale(1200, 7000) + dice.between(0, 1))).sin()
    return drift + slow + dice.chance(0.3) * swell * (1 + dice.between(0, 0.8) * X)


def fringes(dice: Dice) -> tuple[Tensor, Tensor]:
    """Those that a smooth baseline can follow, and those that it cannot."""
    period = dice.scale(30, 900)
    wave = (2 * np.pi * (WAVENUMBER / period + dice.between(0, 1))).sin() * (dice.between(-1, 0.5) * X).exp()
    wave = wave * dice.chance(0.08) * dice.scale(0.005, 0.12)
    return wave * (period > 350), wave * (period <= 350)


def noise(dice: Dice, absorbance: Tensor) -> Tensor:
    """It grows where little light is left, and toward the detector's limits. Some has the lines of water vapour."""
    white = dice.normal(len(GRID))
    white = torch.where(dice.chance(0.25), 1.3 * white @ BLUR, white)
    edges = 1 + dice.chance(0.35) * (
        dice.scale(1, 15) * ((dice.between(600, 1250) - WAVENUMBER) / 70).sigmoid()
        + dice.scale(0.1, 3) * X.clip(0) ** 3
    )
    vapour = ((WAVENUMBER - 1600).abs() < 250) | ((WAVENUMBER - 3750).abs() < 180)
    dark = 10 ** (absorbance - absorbance.amin(1, keepdim=True)).clip(0, 1.2)
    level = torch.where(dice.chance(0.05), dice.scale(0.02, 0.5), dice.scale(4e-4, 0.025))
    return (
        white
        * level
        * (edges * dark / dark.mean(1, keepdim=True)).clip(max=12)
        * (1 + dice.chance(0.08) * vapour * dice.between(0, 4))
    )


def unlike(dice: Dice, record: Tensor) -> Tensor:
    """Derivatives, noise, single beams, transmittances and Raman spectra."""
    first = torch.gradient(torch.where(dice.chance(0.5), record @ BLUR, record), dim=1)[0]
    sign, white = dice.normal().sign(), dice.normal(len(GRID))
    source = (-(((WAVENUMBER - dice.between(1000, 2600)) / dice.between(700, 1800)) ** 2)).exp()
    source = (
        source
        * ((WAVENUMBER - dice.between(500, 1000)) / 50).sigmoid()
        * (1 + 0.1 * dice.normal(LOOSE) @ LOOSE_SPLINES)
    )
    passed = 10 ** -(record - record.amin(1, keepdim=True)).clip(0, 3)
    glow = dice.chance(0.6) * dice.scale(0.1, 10) * (1 + dice.normal() * X / 2 + dice.normal() * X**2 / 4)
    raman = bands(dice, RAMAN_OF_CELLS, 0.35) + glow + white * dice.scale(0.002, 0.1)
    kinds = [
        first * sign,
        torch.gradient(first, dim=1)[0] * sign,
        torch.where(dice.chance(0.5), white, white @ BLUR) * 0.01 + dice.normal() * 0.02 * X,
        white.cumsum(1) * 0.01,
        source * passed ** dice.between(-0.5, 1).clip(0) + white * 0.002,
        passed,
        raman * 0.2,
    ]
    return torch.stack(kinds)[dice.pick(torch.arange(len(kinds))), torch.arange(dice.count)] * dice.scale(0.2, 10)


def told(dice: Dice, optics: Tensor) -> Tensor:
    """What the user says of the optics: often nothing, and now and then something wrong."""
    optics = torch.where(dice.chance(0.03), optics.roll(dice.count // 2, 0), optics)
    na, obscuration, light, mirror = optics.T[..., None]
    has_na = dice.chance(0.8)
    has_light = has_na & dice.chance(0.6)
    cone = (obscuration > 0) | ((light == Light.FOCUSED) & dice.chance(0.25))
    has_obscuration = has_light & (obscuration > 0) & dice.chance(0.6)
    columns = [
        has_na,
        has_na * 5 * (na * (1 + 0.03 * dice.normal()) - 0.55),
        has_light & cone,
        has_light & ~cone,
        has_obscuration,
        has_obscuration * 5 * (obscuration + 0.03 * dice.normal() - 0.45),
        mirror * dice.chance(0.9),
    ]
    return torch.cat([column.float() for column in columns], 1)


def batch(samples: Samples, generator: torch.Generator, shares: dict[str, int]) -> Examples:
    parts = (getattr(samples, kind)(Dice(generator, count)) for kind, count in shares.items())
    records = Records(*(torch.cat(column) for column in zip(*parts, strict=True)))
    dice, record, pure = Dice(generator, len(records.pure)), records.absorbance, records.pure
    where = span(dice)
    # The height of the bands, by the sharp part of the record over that of the pure spectrum.
    record_sharp, pure_sharp = ((values.diff()[:, 40:] ** 2).sum(1, keepdim=True) for values in (record, pure))
    height = (record_sharp / pure_sharp).sqrt()
    film = records.film > 0
    drifts = dice.chance(0.45) & (records.film != REFERENCE)
    # A film that has been measured with care has next to no baseline, and that little is left in it.
    trace = (
        film
        * dice.chance(0.6)
        * (dice.between(-0.003, 0.02) + dice.normal(STIFF) @ STIFF_SPLINES * dice.scale(0.001, 0.008))
    )
    offset = torch.where(dice.chance(0.04), dice.between(-4, 4), dice.between(-1, 1) ** 3 * 0.25)
    offset = torch.where(records.film == THICK, offset + dice.between(-0.1, 0.5), offset) * (drifts | dice.chance(0.5))
    offset = offset * (records.film != REFERENCE)
    long, short = fringes(dice)
    twin, pure = record + offset + height * (drifts * baseline(dice) + long + trace), pure + trace
    wet = dice.chance(0.05) * torch.where(dice.chance(0.5), -dice.scale(0.03, 1.6), dice.scale(0.03, 3))
    recorded = twin + height * (short + wet * bands(dice, WATER, 0.08) + noise(dice, record))
    # Some users have drawn a line through the ends, or scaled the spectra.
    low, high = twin.gather(1, where.first), twin.gather(1, where.last)
    line = (dice.chance(0.07) & ~film) * (
        low + (high - low) * (torch.arange(len(GRID)) - where.first) / (where.last - where.first)
    )
    factor = torch.where(
        dice.chance(0.03), dice.scale(1e-3, 1e3), torch.where(dice.chance(0.08), dice.scale(0.3, 5), 1)
    )
    strange = dice.chance(0.04)
    chosen = strange[:, 0].nonzero()[:, 0]
    recorded[chosen] = unlike(Dice(generator, len(chosen)), recorded[chosen])
    twin = torch.where(strange, recorded, twin)
    # Without a trace of scatter, nothing tells the maps.
    vague = strange | (records.film == THICK) | (film & ~drifts)
    log_maps = records.maps.log() + vague * 1.5 * dice.normal(3)
    log_maps[:, 1] += (pure * where.seen).amax(1).clip(0.01).log()
    flags = torch.cat([strange, records.exact * ~drifts, (wet < -0.2) | (wet > 0.6), records.saturated], 1)
    flags[:, 1:] *= ~strange
    recorded, twin = (where.bridged((values - line) * factor) for values in (recorded, twin))
    return Examples(
        recorded, twin, records.slopes * factor[..., None], where, told(dice, records.optics), pure, log_maps, flags
    )
