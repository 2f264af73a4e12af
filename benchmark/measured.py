#!/usr/bin/env python3
"""Corrects measured spectra of fungi (Magnussen et al. 2025, CC BY 4.0) into target/measured. Needs NumPy."""

import subprocess
import sys
from pathlib import Path

import numpy as np

HOME = Path(__file__).resolve().parents[1]
SOURCE = "samples/fungi.npz"
OUT = HOME / "target/measured"


def run(*words: Path | str) -> None:
    """Ends the script if the command fails, which has then said why."""
    if status := subprocess.run(words, check=False).returncode:
        sys.exit(status)


def main() -> None:
    """Fetches the spectra, writes them as a table in two groups, and corrects that."""
    run(sys.executable, HOME / "benchmark/fetch", SOURCE)
    with np.load(HOME / "benchmark/data" / SOURCE) as fungi:
        wavenumbers, groups = fungi["wn"], {"microscope": fungi["fpah"], "bulk": fungi["hts"]}
    names = [f"{group}_{row + 1}" for group, spectra in groups.items() for row in range(len(spectra))]
    OUT.mkdir(parents=True, exist_ok=True)
    table = OUT / "fungi.csv"
    columns = np.vstack([wavenumbers, *groups.values()]).T
    np.savetxt(table, columns, fmt="%.7g", delimiter=",", comments="", header=",".join(["wavenumber", *names]))
    run(HOME / "miej", "correct", table, "--out", OUT / "corrected", "--overwrite")
    print(f"Open {OUT / 'corrected/report.html'} for the spectra before and after, or {table} in Fiji.")


if __name__ == "__main__":
    main()
