"""Keeps each finished part of the work, so that a stopped run goes on where it was."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from shapes import Array


def kept(file: Path, make: Callable[[], Sequence[Array]]) -> list[Array]:
    if not file.exists():
        file.parent.mkdir(parents=True, exist_ok=True)
        part = file.with_suffix(".part.npz")
        np.savez(part, *make())
        part.replace(file)
    return list(np.load(file).values())
