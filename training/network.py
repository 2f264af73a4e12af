"""A network that sees the scatter, and leaves the bands to the measurement.

It never writes a spectrum. Each pass gives a few smooth curves, and with the dispersion q = H[p]

    p <- gain p + turn q + pp p^2 + pq p q + qq q^2 + offset

`org.miej.correct.scatter.learnt` is the same in Java.
"""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from grid import LOOSE, LOOSE_SPLINES, NEAR, STIFF, STIFF_SPLINES, Span

PASSES, WIDTH, PATCH, GROUP, OPTICS = 4, 256, 32, 48, 7
# The first six are logarithms, the others log odds.
FACTS = (
    "error",
    "alpha0",
    "resonance",
    "contrast",
    "alpha0_spread",
    "resonance_spread",
    "unlike",
    "exact",
    "wet",
    "saturated",
)
TYPICAL_FACTS = torch.tensor([-2.3, 2.5, -0.7, -1, -1, -1, -3, -2, -3, -3])


class Answer(NamedTuple):
    """The record after the last pass, its twin after each, and the FACTS.

    The passes turn a weak band into `gain` times itself, plus `turn` times its dispersion.
    """

    corrected: Tensor
    twins: list[Tensor]
    facts: Tensor
    gain: Tensor
    turn: Tensor


def bend(x: Tensor) -> Tensor:
    """Nearly GELU, and far cheaper in Java."""
    return functional.hardswish(2 * x)


def level(x: Tensor) -> Tensor:
    return functional.layer_norm(x, (WIDTH,))


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.start = nn.Linear(2 + OPTICS + 2 * LOOSE, WIDTH)
        self.patches, self.groups = nn.Linear(4 * 8, PATCH), nn.Linear(6 * PATCH, GROUP)
        self.place, self.stage = nn.Parameter(torch.zeros(LOOSE, GROUP)), nn.Parameter(torch.zeros(PASSES, WIDTH))
        self.gather = nn.Linear(LOOSE * GROUP, WIDTH)
        self.inner, self.outer = (nn.ModuleList(nn.Linear(WIDTH, WIDTH) for _ in range(3)) for _ in range(2))
        self.curves, self.local = nn.Linear(WIDTH, 5 * STIFF + 2 * LOOSE), nn.Linear(GROUP, 2)
        self.facts = nn.Linear(WIDTH, len(FACTS))
        for layer in (self.curves, self.local, self.facts):
            nn.init.zeros_(layer.weight)
            nn.init.zeros_(layer.bias)

    def block(self, number: int, state: Tensor) -> Tensor:
        change: Tensor = self.outer[number](bend(self.inner[number](level(state))))
        return state + change

    def look(self, p: Tensor, q: Tensor, span: Span) -> Tensor:
        """The features around each loose knot."""
        wide = functional.pad(p, (2, 2))
        sharp = 3.2 * p - 0.8 * (wide[:, :-4] + wide[:, 1:-3] + wide[:, 3:-1] + wide[:, 4:])
        channels = functional.pad(torch.stack([p, q * span.inside, sharp, span.seen], 2), (0, 0, 26, 26))
        fours = channels.view(len(p), -1, 16)
        patches = bend(self.patches(torch.cat([fours[:, :-1], fours[:, 1:]], 2))).view(len(p), -1, 3 * PATCH)
        return bend(self.groups(torch.cat([patches[:, :-1], patches[:, 1:]], 2)) + self.place)

    def forward(self, record: Tensor, twin: Tensor, span: Span, told: Tensor) -> Answer:
        """Chooses the curves by the `record`, and applies them to its `twin` too."""
        mean = span.mean(record)
        scale = (span.mean((record - mean) ** 2) + 1e-20).sqrt()
        p, twin = ((values - mean) / scale * span.inside for values in (record, twin))
        sizes = [(scale.log() + 2.5).clip(-4, 3), (mean / scale).asinh()]
        state = self.start(torch.cat([*sizes, told, p @ NEAR / 15, span.seen @ NEAR / 15], 1))
        twins, near = [], span.inside @ NEAR + 1e-3
        all_gain, all_turn = 1 / scale, 0 * scale
        for stage in self.stage:
            q = span.dispersion(p)
            seen = self.look(p, q, span)
            state = level(self.block(1, self.block(0, state + self.gather(seen.flatten(1)) + stage)))
            stiff, loose = (0.3 * self.curves(state)).split([5 * STIFF, 2 * LOOSE], 1)
            offset, drain = (loose.view(-1, 2, LOOSE) + 0.3 * self.local(seen).transpose(1, 2)).unbind(1)
            offset = (offset + drain * (p @ NEAR) / near) @ LOOSE_SPLINES
            gain, turn, *second = stiff.split(STIFF, 1)
            gain, turn, pp, pq, qq = (
                c @ STIFF_SPLINES for c in ((0.7 * gain.tanh()).exp(), turn, *(0.2 * c for c in second))
            )
            twin_q = span.dispersion(twin)
            twin = offset.addcmul(twin, gain.addcmul(pp, twin).addcmul(pq, twin_q)).addcmul(
                twin_q, turn.addcmul(qq, twin_q)
            )
            by_p, by_q = gain.addcmul(pp, p).addcmul(pq, q), turn.addcmul(qq, q)
            gain, turn = by_p.addcmul(pp, p), by_q.addcmul(qq, q).addcmul(pq, p)
            p = offset.addcmul(p, by_p).addcmul(q, by_q)
            size = span.inside * (span.mean(p**2) + 1e-9).rsqrt()
            p, twin = p * size, twin * size
            all_gain, all_turn = size * (gain * all_gain - turn * all_turn), size * (gain * all_turn + turn * all_gain)
            twins.append(twin)
        return Answer(p, twins, self.facts(level(self.block(2, state))) + TYPICAL_FACTS, all_gain, all_turn)
