"""Made-up pure spectra: cells, mixtures of biological matter, plastics, and bands at random."""

from functools import cache
from pathlib import Path

import numpy as np
from scipy.io import loadmat
from scipy.ndimage import gaussian_filter1d

from grid import GRID, maclaurin
from shapes import Array

Random = np.random.Generator

FINE = np.arange(400, 4401, 4.0)
TABLES = Path(__file__).resolve().parent.parent / "src/main/resources/org/miej/spectra"
PLASTICS = ("paraffin", "pe", "pp", "ps", "ps-2", "pet", "pet-2", "pmma", "pc", "pvc", "polyamide")
CELL, MIXTURE, PLASTIC, ANY = range(4)
SPECTRA_A_BATCH = 20000
# The usual assignments: centre, half width and height.
# fmt: off
GROUPS = {
    "lipid": [(722, 12, .07), (1098, 14, .12), (1163, 24, .3), (1238, 22, .14), (1377, 10, .07), (1463, 14, .18),
              (1744, 11, .75), (2854, 10, .6), (2925, 16, 1), (2957, 11, .25), (3008, 10, .07)],
    "sugar": [(600, 90, .2), (762, 12, .06), (850, 14, .06), (930, 15, .12), (1000, 20, .5), (1028, 20, .9),
              (1060, 70, .2), (1080, 16, .6), (1153, 14, .42), (1240, 30, .1), (1370, 50, .2),
              (1420, 30, .12), (2920, 50, .18), (3360, 160, .7)],
    "nucleic": [(782, 10, .15), (966, 9, .4), (1055, 22, .6), (1087, 16, .9), (1121, 10, .15), (1236, 24, .8),
                (1400, 40, .2), (1660, 40, .6), (1712, 18, .4), (3300, 200, .4)],
    "collagen": [(1033, 14, .4), (1082, 14, .4), (1204, 9, .5), (1238, 18, 1), (1281, 14, .5), (1338, 8, .5),
                 (1453, 12, .6), (3330, 80, .9)],
    "sheet": [(1165, 14, .15), (1230, 25, .3), (1260, 14, .1), (1375, 40, .15), (1445, 16, .25), (1518, 26, .8),
              (1626, 20, 1), (1660, 24, .35), (1697, 10, .12), (2935, 35, .1), (3070, 35, .1), (3283, 50, .55)],
    "acid": [(820, 18, .15), (1030, 35, 1), (1090, 28, .55), (1240, 35, .3), (1310, 35, .15), (1412, 28, .45),
             (1608, 38, .8), (1735, 18, .12), (2925, 45, .18), (3330, 190, .75)],
    "mineral": [(600, 25, .3), (798, 20, .15), (873, 8, .1), (960, 25, .15), (1060, 55, 1), (1180, 45, .3),
                (1430, 50, .3)],
}
# fmt: on


@cache
def table(name: str) -> Array:
    return np.loadtxt(TABLES / f"{name}.tsv")


def lines(bands: Array, lorentz: float | Array) -> Array:
    centre, width, height = np.transpose(bands)[:3, :, None].astype("f4")
    away = ((FINE.astype("f4") - centre) / width) ** 2
    share = (lorentz * (width < 45)).astype("f4")
    total: Array = (height * (share / (1 + away) + (1 - share) * np.exp2(-away.clip(0, 60)))).sum(0)
    return total


def varied(rng: Random, bands: Array, amount: float = 1) -> Array:
    """A group of bands, each a little moved, widened and scaled."""
    bands = np.asarray(bands)[:, :3] * np.exp(amount * rng.normal(0, [0.001, 0.15, 0.2], (len(bands), 3)))
    spectrum = lines(bands, rng.uniform(0.1, 1))
    return spectrum / float(spectrum.max())


def anywhere(rng: Random, low: float, high: float, widths: tuple[float, float], heights: Array) -> Array:
    count = len(heights)
    bands = np.c_[
        rng.uniform(low, high, count), np.exp(rng.uniform(np.log(widths[0]), np.log(widths[1]), count)), heights
    ]
    return lines(bands, rng.uniform(0.1, 1))


def wave(rng: Random, length: float) -> Array:
    """A smooth random curve with a deviation of 1."""
    nodes = np.arange(FINE[0], FINE[-1] + length, length / 2)
    return np.interp(FINE, nodes, gaussian_filter1d(rng.normal(size=len(nodes)), 2) * 2.66)


def warped(rng: Random, pure: Array, amount: float) -> Array:
    moved = np.interp(FINE + amount * (rng.normal(0, 3) + rng.uniform(0, 4) * wave(rng, 40)), FINE, pure)
    return moved * np.exp(amount * rng.uniform(0, 0.15) * wave(rng, rng.uniform(50, 300)))


def hydroxyl(rng: Random) -> Array:
    """The broad O-H and N-H stretch, whose foot reaches far down where hydrogen bonds are strong."""
    top = [rng.normal(3370, 60), rng.uniform(80, 190), 1]
    return lines(np.array([top, [rng.normal(3000, 130), rng.uniform(150, 420), rng.exponential(0.2)]]), 0)


class Chemist:
    def __init__(self, references: Path):
        tables = (loadmat(references / f"{name}.mat")["AB"] for name in ("matrigel", "casein", "lignin"))
        self.matrigel, self.casein, self.lignin = (
            np.interp(FINE, *t[np.argsort(t[:, 0])].T).clip(0) / t[:, 1].max() for t in tables
        )
        # That Matrigel has lost the feet of its bands to a baseline.
        self.feet = lines(table("protein")[-2:], 0)

    def protein(self, rng: Random) -> Array:
        share = rng.beta(2.2, 0.4)
        pure = share * (self.matrigel + rng.uniform(-0.1, 1.8) * self.feet) + (1 - share) * self.casein
        return pure + rng.uniform(0, 0.2) * lines(np.array([[rng.normal(640, 30), rng.uniform(70, 130), 1]]), 0)

    def cell(self, rng: Random) -> Array:
        pure = self.protein(rng)
        if rng.uniform() < 0.12:
            pure = pure + rng.exponential(0.25) * varied(rng, np.array(GROUPS["sheet"]))
        if rng.uniform() < 0.13:  # carbon-13 or nitrogen-15 moves the amide bands
            shifts = [15, 13, 41, 41, 0] if rng.uniform() < 0.8 else [0, 15, 2, 0, 0]
            labelled = np.interp(FINE + np.interp(FINE, [1000, 1540, 1620, 1750, 2000], shifts), FINE, pure)
            pure = pure + min(1, rng.uniform(0, 1.3)) * (labelled - pure)
        for name, mean in (("lipid", 0.14), ("sugar", 0.15), ("nucleic", 0.08), ("collagen", 0.05)):
            if rng.uniform() < 0.75:
                amount = rng.exponential(mean) * (3.5 if rng.uniform() < 0.2 else 1)
                pure = pure + amount * varied(rng, np.array(GROUPS[name]))
        pure = pure + anywhere(rng, 700, 1760, (6, 40), rng.normal(0, rng.uniform(0, 0.05), 9))
        # The floor under the fingerprint is the least known part of any measured spectrum.
        pure = pure - rng.uniform(-0.03, 0.07) * np.interp(FINE, [900, 1500, 1750], [1, 0.5, 0])
        pure = pure + rng.uniform(0, 0.025) * np.interp(FINE, [1800, rng.uniform(1820, 2100)], [1, 0])
        if rng.uniform() < 0.3:
            pure = pure * np.interp(FINE, [1900, 2600], [1, np.exp(rng.normal(0, 0.25))])
        return warped(rng, pure, rng.uniform(0.2, 1.2))

    def mixture(self, rng: Random) -> Array:
        if rng.uniform() < 0.4:
            cell = self.cell(rng)
            parts = np.array([cell / cell.max(), self.casein, self.lignin])
            return warped(rng, rng.dirichlet([0.5] * 3) @ parts, rng.uniform() ** 2)
        amount, pure = rng.uniform(0.5, 2), np.zeros(len(FINE))
        tables = [*map(np.array, GROUPS.values()), *map(table, ("cellulose", "cellulose", "lignin", "lipid"))]
        for share in rng.dirichlet([0.8] * rng.integers(1, 5)):
            drawn = rng.integers(len(tables) + 5)
            known = (self.protein(rng), self.casein, self.lignin)[drawn % 3]
            pure += share * (varied(rng, tables[drawn], amount) if drawn < len(tables) else known)
        pure += anywhere(rng, 700, 1760, (6, 40), rng.normal(0.02, rng.uniform(0, 0.08), 9))
        return warped(rng, self.broadened(rng, pure), 1)

    @staticmethod
    def broadened(rng: Random, pure: Array) -> Array:
        """With broad bands and floors, and any weight between the stretches and the fingerprint."""
        top = pure.max()
        centres = rng.choice([650, 1080, 1300, 1400, 1600], 3) + rng.normal(0, 60, 3)
        broad = lines(np.c_[centres, rng.uniform(45, 170, 3), rng.exponential(0.09, 3)], 0)
        pure = pure + top * (
            (rng.uniform() < 0.65) * broad + (rng.uniform() < 0.6) * rng.exponential(0.2) * hydroxyl(rng)
        )
        if rng.uniform() < 0.3:  # so many bands that they merge
            edge = 1 / (1 + np.exp((FINE - rng.uniform(1250, 1700)).clip(max=600) / rng.uniform(12, 50)))
            pure = pure + top * rng.uniform(0, 0.8) * edge * np.exp(rng.uniform(0, 0.4) * wave(rng, 200))
        if rng.uniform() < 0.35:  # as attenuated total reflection records it
            return pure * (1500 / FINE) ** rng.uniform(0.5, 1.3)
        return pure * np.interp(FINE, [1900, 2600], [1, np.exp(rng.normal(0.05, 0.35))])

    @staticmethod
    def plastic(rng: Random) -> Array:
        pure = varied(rng, table(rng.choice(PLASTICS)), rng.uniform(0.2, 1.5))
        pure = pure + anywhere(rng, 600, 1760, (4, 25), rng.exponential(rng.uniform(0, 0.04), 8))
        pure = pure + anywhere(rng, 1800, 4000, (8, 40), rng.exponential(0.003, 14))
        return pure + rng.exponential(0.006) * np.interp(FINE, [1450, 1850], [1, 0.1])

    def anything(self, rng: Random) -> Array:
        pure = anywhere(rng, 600, 1640, (4, rng.uniform(12, 45)), np.exp(rng.normal(-2, 1, rng.integers(4, 30))))
        for low, high, widths, count, level in ((1630, 1780, (7, 25), 1, -0.8), (2830, 3080, (7, 30), 4, -2.2)):
            heights = np.exp(rng.normal(level + rng.normal(0, 0.8), 0.6, count))
            pure = pure + (rng.uniform() < 0.7) * anywhere(rng, low, high, widths, heights)
        return self.broadened(rng, pure) if rng.uniform() < 0.6 else pure

    def draw(self, rng: Random, kind: int) -> Array:
        pure = (self.cell, self.mixture, self.plastic, self.anything)[kind](rng).clip(0)
        if rng.uniform() < 0.12:
            pure = gaussian_filter1d(pure, rng.uniform(0.5, 4))
        # Bands where cells have none teach the network to leave such bands alone.
        heights = np.exp(rng.uniform(-6, -2.6 if rng.uniform() < 0.9 else -0.5, 4))
        planted = anywhere(rng, 1830, 2780, (5, 40), heights[:3]) + anywhere(rng, 3000, 4000, (5, 25), heights[3:] / 3)
        pure = pure / pure[FINE > 900].max() + planted * (rng.uniform() < 0.85)
        return (pure / float(pure[FINE > 900].max())).clip(0, 1.2)


def batch(references: Path, seed: int, number: int) -> list[Array]:
    """Pure spectra on GRID with a maximum near 1, their dispersions, and their kinds."""
    rng, chemist = np.random.default_rng([seed, number, 1]), Chemist(references)
    kinds = rng.choice(4, SPECTRA_A_BATCH, p=[0.46, 0.33, 0.08, 0.13])
    pure = np.array([chemist.draw(rng, kind) for kind in kinds], "f4")
    kramers_kronig = maclaurin((FINE[:, None] - GRID) / 4) + 4 / (np.pi * (FINE[:, None] + GRID))
    dispersion = pure @ (kramers_kronig * GRID / FINE[:, None]).astype("f4")
    return [pure[:, np.isin(FINE, GRID)], dispersion, kinds.astype("f4")]
