"""From nothing to the network's weights. Run it again after a stop, and it goes on."""

import argparse
import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import torch

import chemistry
import export
import fields
import lessons
import spheres
from samples import Samples
from shapes import Array
from store import kept

SEED, STEPS = 1, 6500
FIELD_BATCHES, CHEMISTRY_BATCHES = 32, 5


def joined(batches: list[list[Array]]) -> list[Array]:
    return [np.concatenate(part) for part in zip(*batches, strict=True)]


def gather(references: Path, work: Path, seed: int) -> Samples:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        library = pool.map(
            lambda i: kept(work / f"fields-{i}.npz", partial(fields.batch, seed, i)), range(FIELD_BATCHES)
        )
        matter = [
            kept(work / f"chemistry-{i}.npz", partial(chemistry.batch, references, seed, i))
            for i in range(CHEMISTRY_BATCHES)
        ]
        return Samples(joined(matter), joined(list(library)), kept(work / "spheres.npz", partial(spheres.tables, seed)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--references", type=Path, required=True, help="the folder of matrigel.mat, casein.mat and lignin.mat"
    )
    parser.add_argument(
        "--work", type=Path, default=export.ROOT / "target/training", help="where finished parts are kept"
    )
    parser.add_argument("--seed", type=int, default=SEED)
    parser.add_argument("--steps", type=int, default=STEPS)
    options = parser.parse_args()
    torch.set_num_threads(1)
    work = options.work / f"seed-{options.seed}"
    samples = gather(options.references, work, options.seed)
    network = lessons.train(samples, options.seed, options.steps, work / f"steps-{options.steps}.pt")
    export.weights(network)
    export.answers(network, samples)


if __name__ == "__main__":
    main()
