#!/usr/bin/env python3
"""Runs biospectools and OCTAVVS, on one thread. Needs SciPy, scikit-learn, numexpr and pandas.

usage: peers.py score BIOSPECTOOLS_CHECKOUT OCTAVVS_CHECKOUT
       peers.py time-biospectools BIOSPECTOOLS_CHECKOUT CUBE.hdr
       peers.py time-octavvs OCTAVVS_CHECKOUT CUBE.hdr

score gives each peer the setting that suits each scene best. Run `benchmark/run scenes` first, so
that mie-fit is scored on the same spectra. The others print a peer's spectra a second.
"""
import importlib
import itertools
import os
import sys
import time
import types
import warnings
from pathlib import Path
from unittest.mock import MagicMock

for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "NUMEXPR_NUM_THREADS"):
    os.environ[variable] = "1"

import numpy as np
from scipy.interpolate import interp1d
from scipy.io import loadmat

from common import SCENES, data, read, score

NAMES = ("flat-cells", "round-cells", "section", "laser-cells", "spheres", "mirror")
SPECTRA = 30

# OCTAVVS draws one from scikit-learn for every spectrum, which would bury the tables.
warnings.simplefilter("ignore", FutureWarning)


def matrigel(wn):
    table = next(value for key, value in loadmat(data("reference/MatrigelSpectrum.mat")).items() if key[0] != "_")
    return np.interp(wn, *table.T) / table[:, 1].max()


def load(folder, module):
    """Imports a module without its package's __init__, which needs libraries that play no part."""
    package = types.ModuleType(folder.name)
    package.__path__ = [str(folder)]
    sys.modules.setdefault(folder.name, package)
    return importlib.import_module(f"{folder.name}.{module}")


def biospectools(checkout, wn, spectra, reference):
    """Yields the corrected spectra of each setting."""
    model = load(checkout / "src/biospectools", "preprocessing.me_emsc").MeEMSC
    # It pads the axis by 200 steps, and fails where that reaches a wavenumber of 0.
    fine = np.arange(wn[0], wn[-1] + 1, 4)
    spectra, reference = interp1d(wn, spectra)(fine), interp1d(wn, reference)(fine)
    edge = lambda centre: (1 + np.tanh((fine - centre) / 20.5)) / 2
    chemical = 1 - edge(1900) + edge(2550) - edge(3700)
    tried = [(1, 4), (1, 7), (1, 12), (1, None), (2, 7), (2, None)]
    for (passes, components), weighted in [*itertools.product(tried, (False, True)), ((30, None), False)]:
        peer = model(reference.copy(), fine, components, weights=chemical if weighted else None, max_iter=passes)
        yield interp1d(fine, peer.transform(spectra.copy()))(wn)


def load_rmiesc(checkout):
    for for_files_and_plots in ("pymatreader", "pkg_resources", "matplotlib", "matplotlib.pyplot"):
        sys.modules.setdefault(for_files_and_plots, MagicMock())
    return load(checkout / "octavvs", "algorithms.mie_correction").rmiesc


def octavvs(checkout, wn, spectra, reference):
    """Yields the corrected spectra of each setting."""
    rmiesc = load_rmiesc(checkout)
    tried = [(1, 4), (1, 7), (1, 12), (2, 7), (5, 7)]
    for model, (passes, components), weighted in itertools.product(
            ("konevskikh", "bassan"), tried, (False, True) if wn.max() > 2800 else (False,)):
        yield rmiesc(wn, spectra.copy(), reference.copy(), passes, 4 if passes > 1 else None,
                     {"model": model, "n_components": components}, weighted)


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def compare(*checkouts):
    rows = []
    for scene in NAMES:
        if not (SCENES / scene / "corrected.hdr").exists():
            sys.exit(f"{SCENES} lacks mie-fit's results. Run `benchmark/run scenes` first.")
        wn, pure = read(SCENES / f"{scene}-pure.hdr")
        scored = np.flatnonzero(np.isfinite(pure).all(1))
        chosen = scored[np.linspace(0, len(scored) - 1, SPECTRA).round().astype(int)]
        pure, spectra = pure[chosen], read(SCENES / f"{scene}.hdr")[1][chosen]
        reference = matrigel(wn).clip(0)
        np.random.seed(1)
        best = [min((score(wn, pure, found) for found in peer(Path(checkout), wn, spectra, reference)),
                    key=lambda figures: figures["error"])
                for peer, checkout in zip((biospectools, octavvs), checkouts)]
        ours = score(wn, pure, read(SCENES / scene / "corrected.hdr")[1][chosen])
        alone = score(wn, pure, np.tile(reference, (SPECTRA, 1)))
        rows.append((f"`{scene}`", score(wn, pure, spectra), alone, *best, ours))
    for figure, digits in (("error", 3), ("chemistry", 2)):
        print()
        row(figure.capitalize(), "Uncorrected", "The reference alone", "biospectools", "OCTAVVS", "`mie-fit`")
        row(*["---"] * 6)
        for name, *columns in rows:
            row(name, *(f"{round(column[figure], digits) + 0:.{digits}f}" for column in columns))


def spectra_a_second(checkout, cube):
    """With no weights and the stop rule of the MATLAB code, as MieJ's me-emsc is timed."""
    wn, spectra = read(Path(cube))
    source = Path(checkout) / "src/biospectools"
    peer = load(source, "preprocessing.me_emsc").MeEMSC(matrigel(wn), wn)
    peer.stop_criterion = load(source, "preprocessing.criterions").MatlabStopCriterion(max_iter=45, precision=4)
    start = time.perf_counter()
    peer.transform(spectra[:SPECTRA])
    print(SPECTRA / (time.perf_counter() - start))


def clustered_spectra_a_second(checkout, cube):
    """OCTAVVS at its fastest: 10 passes on 30 clusters."""
    wn, spectra = read(Path(cube))
    rmiesc, reference = load_rmiesc(Path(checkout)), matrigel(wn)
    start = time.perf_counter()
    rmiesc(wn, spectra, reference, 10, 30, {"model": "konevskikh", "n_components": 7})
    print(len(spectra) / (time.perf_counter() - start))


if __name__ == "__main__":
    verbs = {"score": compare, "time-biospectools": spectra_a_second, "time-octavvs": clustered_spectra_a_second}
    if len(sys.argv) != 4 or sys.argv[1] not in verbs:
        sys.exit(__doc__)
    verbs[sys.argv[1]](*sys.argv[2:])
