#!/usr/bin/python3
"""Solves one ellipsoid with Meep and with MieJ, on one core, and compares spectra and times.

Needs Debian's python3-meep. Run it from anywhere: benchmark/meep_comparison.py [CELLS_PER_UM]

Both get cubes of the same size, both mirror planes, sub-cell averaging and 251 wavenumbers. Meep
finds the extinction from the scattered flux, which takes a second, empty run.
"""
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import meep as mp
import numpy as np

RADII_UM = (6.0, 4.0, 2.2)
INDEX = 1.34
POINTS = 251
LOW, HIGH = 0.1, 0.4  # in 1/um
GAP_UM, ABSORBER_UM = 0.6, 1.6


def meep_run(resolution, geometry, subtract=None):
    box = mp.Vector3(*(2 * r + GAP_UM + 0.2 for r in RADII_UM))
    cell = box + mp.Vector3(1, 1, 1) * (2 * GAP_UM + 2 * ABSORBER_UM)
    centre, width = (LOW + HIGH) / 2, HIGH - LOW
    source = mp.Source(
        mp.GaussianSource(centre, fwidth=1.8 * width, is_integrated=True),
        component=mp.Ex,
        center=mp.Vector3(z=ABSORBER_UM - cell.z / 2),
        size=mp.Vector3(cell.x, cell.y),
    )
    run = mp.Simulation(
        cell_size=cell,
        resolution=resolution,
        boundary_layers=[mp.PML(ABSORBER_UM)],
        sources=[source],
        geometry=geometry,
        k_point=mp.Vector3(),
        symmetries=[mp.Mirror(mp.X, phase=-1), mp.Mirror(mp.Y)],
        Courant=0.57,
    )
    faces = []
    for axis in range(3):
        for side in (-1, 1):
            at, size = [0, 0, 0], list(box)
            at[axis], size[axis] = side * box[axis] / 2, 0
            region = mp.FluxRegion(center=mp.Vector3(*at), size=mp.Vector3(*size), weight=side)
            faces.append(run.add_flux(centre, width, POINTS, region))
    for face, empty in zip(faces, subtract or []):
        run.load_minus_flux_data(face, empty)
    run.init_sim()
    run.run(until_after_sources=mp.stop_when_fields_decayed(10, mp.Ex, mp.Vector3(0.5, 0.3), 1e-6))
    updates = (mp.FieldUpdateB, mp.FieldUpdateH, mp.FieldUpdateD, mp.FieldUpdateE)
    stepping = sum(sum(run.time_spent_on(update)) for update in updates)
    cells = cell.x * cell.y * cell.z * resolution**3 / 4
    print(f"  Meep: {cells:.0f} cells, {run.fields.t} steps,", end=" ")
    print(f"{1e9 * stepping / cells / run.fields.t:.1f} ns a cell and step in its field updates")
    fluxes = np.array([mp.get_fluxes(face) for face in faces])
    return fluxes, [run.get_flux_data(face) for face in faces], box


def meep(resolution):
    mp.verbosity(0)
    incident, empty, box = meep_run(resolution, [])
    intensity = -incident[4] / (box.x * box.y)
    start = time.perf_counter()
    body = mp.Ellipsoid(size=mp.Vector3(*RADII_UM) * 2, material=mp.Medium(index=INDEX))
    scattered, _, _ = meep_run(resolution, [body], empty)
    seconds = time.perf_counter() - start
    return scattered.sum(axis=0) / intensity / (np.pi * RADII_UM[0] * RADII_UM[1]), seconds


def miej(resolution):
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "q.csv"
        command = [Path(__file__).resolve().parent.parent / "miej", "fdtd", "--out", table]
        command += ["--ellipsoid", ",".join(map(str, RADII_UM)), "--index", str(INDEX)]
        command += ["--beam", "plane", "--mesh", str(1 / resolution), "--threads", "1"]
        start = time.perf_counter()
        done = subprocess.run(["taskset", "-c", "0", *command], check=True, capture_output=True)
        seconds = time.perf_counter() - start
        print("  MieJ:", re.search(r"\d+ cells", done.stderr.decode()).group())
        return np.loadtxt(table, delimiter=",", skiprows=1)[:, 1], seconds


def main():
    resolution = float(sys.argv[1]) if len(sys.argv) > 1 else 5
    ours, our_seconds = miej(resolution)
    theirs, their_seconds = meep(resolution)
    difference = np.linalg.norm(ours - theirs) / np.linalg.norm(theirs)
    print(f"RMS difference in Qext: {100 * difference:.2f}%")
    print(f"MieJ, the whole command: {our_seconds:.1f} s")
    print(f"Meep, without start-up and the empty run: {their_seconds:.1f} s")
    return 0 if difference < 0.03 else 1


if __name__ == "__main__":
    sys.exit(main())
