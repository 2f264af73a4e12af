"""Writes the weights as Java reads them, and some answers that Java's inference is tested against."""

import json
import struct
from pathlib import Path

import torch

import examples
from grid import GRID
from network import Network
from samples import Samples

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "resources/org/miej/correct/scatter/learnt"
VERSION = 1


def weights(network: Network) -> None:
    """The version, then for each matrix its name, rows, columns and values, in Java's byte order."""
    file = ROOT / "src/main" / PACKAGE / "weights.bin"
    file.parent.mkdir(parents=True, exist_ok=True)
    matrices = {name: values.view(-1, values.shape[-1]).numpy() for name, values in network.state_dict().items()}
    with file.open("wb") as out:
        out.write(struct.pack(">ii", VERSION, len(matrices)))
        for name, values in matrices.items():
            out.write(struct.pack(f">h{len(name)}sii", len(name), name.encode(), *values.shape))
            out.write(values.astype(">f4").tobytes())


def answers(network: Network, samples: Samples) -> None:
    batch = examples.batch(samples, torch.Generator().manual_seed(0), examples.LATER_SHARES)
    with torch.no_grad():
        answer = network(batch.record, batch.record, batch.span, batch.told)
    inside = batch.span.inside > 0
    gappiest = (inside & (batch.span.seen == 0)).sum(1).argsort()[-2:].tolist()
    cases = [
        {
            "first": GRID[batch.span.first[i, 0]],
            "told": batch.told[i].tolist(),
            "facts": answer.facts[i].tolist(),
            "seen": batch.span.seen[i, inside[i]].int().tolist(),
            "record": [float(f"{value:.9g}") for value in batch.record[i, inside[i]]],
            "corrected": [float(f"{value:.6g}") for value in answer.corrected[i, inside[i]]],
        }
        for i in [*range(0, len(inside), 24), *gappiest]
    ]
    file = ROOT / "src/test" / PACKAGE / "answers.json"
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps(cases, separators=(",", ":")) + "\n")
