"""The recipe's physics against closed forms and published values, and its resuming."""

import tempfile
import unittest
from pathlib import Path
from unittest import mock

import numpy as np
import torch

import chemistry
import fields
import lessons
import microscope
import shapes
import spheres
from grid import GRID, Span
from samples import Samples


class Physics(unittest.TestCase):
    def test_the_dispersion_of_a_lorentzian_is_its_other_part(self):
        away = torch.tensor((GRID[None] - 2000) / 24, dtype=torch.float32)
        found = Span(torch.ones(1, len(GRID))).dispersion(1 / (1 + away**2))
        np.testing.assert_allclose(found, -away / (1 + away**2), atol=1e-3)

    def test_a_sphere_has_the_extinction_that_bohren_and_huffman_print(self):
        x = 2 * np.pi * 0.525 / 0.6328
        a, b = spheres.coefficients(x, np.array([1.55 + 0j]))
        self.assertAlmostEqual(2 / x**2 * ((2 * np.arange(1, len(a) + 1) + 1) @ (a + b).real)[0], 3.10543, 4)

    def test_an_objective_accepts_its_solid_angle(self):
        self.assertAlmostEqual(spheres.acceptance(0.6, 0)[1].sum(), 2 * (1 - 0.8), 4)

    def test_an_even_layer_passes_what_airy_says(self):
        m, thickness, wavelength = 1.4 + 0.1j, 3.0, 6.0
        layer = shapes.Sample(
            np.zeros((64, 64)), np.full((64, 64), thickness), np.zeros((4, 2)), np.zeros((64, 64), int)
        )
        optics = microscope.Optics(microscope.Light.AXIAL, 0.6, 0, 1, 1, False)
        planes = torch.full((1, 64, 64), m, dtype=torch.complex64)
        light = microscope.images(1e4 / wavelength, planes, layer, optics, 0, np.zeros(1), layer.centres)
        trip, face = np.exp(2j * np.pi * m * thickness / wavelength), ((m - 1) / (m + 1)) ** 2
        np.testing.assert_allclose(light, abs((1 - face) * trip / (1 - face * trip**2)) ** 2, rtol=1e-3)


class Resuming(unittest.TestCase):
    def test_a_stopped_run_ends_with_the_same_weights(self):
        torch.set_num_threads(1)
        pure = np.array([chemistry.Chemist.plastic(np.random.default_rng(i)) for i in range(4)], "f4")
        pure = pure[:, np.isin(chemistry.FINE, GRID)]
        losses = np.linspace(0, 2, 27, dtype="f4").reshape(1, 3, 3, 3)
        samples = Samples(
            [pure, pure / 3, np.arange(4.0)], list(fields.field(0, 7)), [losses, np.full((1, 2), 0.5, "f4")]
        )
        with tempfile.TemporaryDirectory() as folder, mock.patch("lessons.STEPS_A_CHECKPOINT", 1):
            whole = lessons.train(samples, 1, 3, Path(folder, "whole.pt"))
            with (
                mock.patch("lessons.report", side_effect=[None, KeyboardInterrupt]),
                self.assertRaises(KeyboardInterrupt),
            ):
                lessons.train(samples, 1, 3, Path(folder, "stopped.pt"))
            resumed = lessons.train(samples, 1, 3, Path(folder, "stopped.pt"))
        self.assertGreater(whole.curves.weight.abs().max(), 0)
        torch.testing.assert_close(resumed.state_dict(), whole.state_dict(), rtol=0, atol=0)
