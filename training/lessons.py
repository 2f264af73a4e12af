"""The loss, and the steps that lower it."""

import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits

import examples
from grid import ABSORBING, BLUR
from network import Answer, Network
from samples import Samples

RATE = 0.008
# A step takes so many batches, side by side. The result does not depend on the cores.
BATCHES = 3
EARLY_STEPS, STEPS_A_CHECKPOINT = 3200, 200
PASS_WEIGHTS = (0.04, 0.08, 0.15, 1)


def unexpected(answer: Answer, batch: examples.Examples, to_pure: Tensor) -> Tensor:
    """The mean share by which a weak band, anywhere, would come out wrong.

    Without this the network turns the gain down where it expects no band, and draws the rest with its offset.
    """
    by_pure, by_dispersion = batch.slopes.unbind(1)
    kept = to_pure * (answer.gain * by_pure - answer.turn * by_dispersion)
    turned = to_pure * (answer.gain * by_dispersion + answer.turn * by_pure)
    # Where the record is nearly blind to a band, no gain can bring it back.
    sight = by_pure**2 + by_dispersion**2
    weight = batch.span.seen * sight / (sight + 0.05 * batch.span.mean(sight) + 1e-20) + 1e-9
    return ((weight * ((kept - 1) ** 2 + turned**2 + 1e-3).sqrt()).sum(1)) / weight.sum(1)


def loss(network: Network, batch: examples.Examples) -> tuple[Tensor, Tensor]:
    """The loss, and each example's error."""
    answer, seen = network(batch.record, batch.twin, batch.span, batch.told), batch.span.seen
    weight = seen * (ABSORBING + 0.01)
    weight = weight / weight.sum(1, keepdim=True)
    quiet, usual = seen * (1 - ABSORBING) / 400, 1 - batch.flags[:, 0]

    def size(values: Tensor) -> Tensor:
        return ((values**2 * weight).sum(1, keepdim=True) + 1e-12).sqrt()

    def unit(values: Tensor) -> Tensor:
        return values / size(values)

    def cost(twin: Tensor) -> Tensor:
        squares = (unit(twin) - pure) ** 2
        return ((squares * weight).sum(1) + 1e-5).sqrt() + 0.7 * ((squares * quiet).sum(1) + 1e-6).sqrt() + 0.06

    pure = unit(batch.pure)
    costs = [cost(twin) for twin in answer.twins]
    costs[-1] = costs[-1] + 0.25 * unexpected(answer, batch, size(batch.pure) / size(answer.twins[-1]))
    total = sum(share * (usual * one.log()).mean() for share, one in zip(PASS_WEIGHTS, costs, strict=True))
    with torch.no_grad():
        found, wanted = (unit((values * seen) @ BLUR) for values in (answer.corrected, pure))
        error = (((found - wanted) ** 2 * weight).sum(1) + 1e-5).sqrt()
    expected, maps, spreads, flags = answer.facts.split([1, 3, 2, 4], 1)
    missed = (maps - batch.log_maps).abs()
    mapped = (missed[:, :2] / spreads.exp() + spreads) @ torch.tensor([0.09, 0.04]) + 0.05 * missed[:, 2]
    judged = 0.08 * usual * (expected[:, 0] - error.log()).abs()
    flagged = 0.15 * binary_cross_entropy_with_logits(flags, batch.flags, reduction="none").sum(1)
    return total + (mapped + judged + flagged).mean(), error


def orthogonal(gradient: Tensor) -> Tensor:
    """Muon's step (Jordan et al. 2024): the gradient with all its singular values near 1."""
    tall = gradient.shape[0] > gradient.shape[1]
    x = (gradient.T if tall else gradient) / (gradient.norm() + 1e-9)
    for _ in range(5):
        square = x @ x.T
        x = torch.addmm(x, torch.addmm(square, square, square, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    result: Tensor = x.T if tall else x
    return result


def report(done: int, errors: list[Tensor]) -> None:
    print(f"step {done}: median error {torch.cat(errors).median():.4f}, {time.process_time():.0f} s", flush=True)
    errors.clear()


def train(samples: Samples, seed: int, steps: int, checkpoint: Path) -> Network:
    """Muon for the hidden matrices, and Adam for the rest. It goes on from the checkpoint, if there is one."""
    torch.manual_seed(seed)
    network = Network()
    weights = list(network.parameters())
    hidden = [
        w
        for name, w in network.named_parameters()
        if name.endswith("weight") and name.startswith(("gather", "patches", "groups", "inner", "outer"))
    ]
    adam = torch.optim.Adam([w for w in weights if all(w is not h for h in hidden)], betas=(0.9, 0.98))
    momenta, done, errors = [torch.zeros_like(w) for w in hidden], 0, []
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        network.load_state_dict(saved["network"])
        adam.load_state_dict(saved["adam"])
        momenta, done = saved["momenta"], saved["done"]

    def gradient(number: int) -> tuple[Tensor, ...]:
        shares = examples.SHARES if number < BATCHES * EARLY_STEPS else examples.LATER_SHARES
        generator = torch.Generator().manual_seed(seed * 10**8 + number)
        value, error = loss(network, examples.batch(samples, generator, shares))
        errors.append(error)
        return torch.autograd.grad(value, weights)

    def descend(weight: Tensor, momentum: Tensor, rate: float) -> None:
        assert weight.grad is not None
        step = orthogonal(weight.grad.lerp(momentum.lerp_(weight.grad, 0.07), 0.93))
        weight.data.mul_(1 - 0.02 * rate).sub_(step, alpha=rate)

    with ThreadPoolExecutor(BATCHES, initializer=torch.set_flush_denormal, initargs=(True,)) as pool:
        for step in range(done, steps):
            rate = RATE * min(1, (step + 1) / 60, (steps - step) / (0.7 * steps))
            parts = pool.map(gradient, range(BATCHES * step, BATCHES * (step + 1)))
            for weight, *gradients in zip(weights, *parts, strict=True):
                weight.grad = sum(gradients[1:], gradients[0]) / BATCHES
            if torch.nn.utils.clip_grad_norm_(weights, 1).isfinite():
                adam.param_groups[0]["lr"] = rate / 5
                adam.step()
                list(pool.map(descend, hidden, momenta, [rate] * len(hidden)))
            if (step + 1) % STEPS_A_CHECKPOINT == 0 or step + 1 == steps:
                report(step + 1, errors)
                part = checkpoint.with_suffix(".part")
                torch.save(
                    {"network": network.state_dict(), "adam": adam.state_dict(), "momenta": momenta, "done": step + 1},
                    part,
                )
                part.replace(checkpoint)
    return network
