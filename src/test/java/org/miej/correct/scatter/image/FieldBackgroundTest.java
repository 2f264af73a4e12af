package org.miej.correct.scatter.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.miej.correct.Problem;
import org.miej.correct.basis.Basis;
import org.miej.numerics.Doubles;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.Spoilt;
import org.miej.run.pass.FirstPass;
import org.miej.spectra.Monitor;

/** An empty slide, whose model passes all light. Its pixels' own offsets average 0.025. */
class FieldBackgroundTest {
  private static final int SIDE = 48;
  private final Spoilt slide = new Spoilt(Scenes.image(SIDE, SIDE, Scenes.AXIS, 0.001, pixel -> 0));

  private Tile tile() {
    Job job = new Job(slide.cube, Scenes.quick("pixel-size", "2.2", "input", "absorbance"));
    Problem problem = new FirstPass(job, Monitor.SILENT, warning -> {}).problem();
    double[] weights = Doubles.of(problem.axis().size(), band -> 1);
    Basis basis = new Basis(problem.axis(), problem.reference(), weights, problem.axis().range());
    return new Tile(problem.host().picture().orElseThrow(), 0, 0, SIDE, basis, Parallel.SERIAL);
  }

  private static float[] residual(Tile tile, int bin) {
    return Vectors.toFloats(tile.area, place -> 1 - tile.light[bin][place]);
  }

  @Test
  void noiseMakesNoSeam() {
    Tile tile = tile();
    assertThat(Seams.in(tile, List.of(residual(tile, 0))).fields()).isEqualTo(1);
  }

  @Test
  void aFieldWithNoBackgroundShowsTheScreensOwnError() {
    Tile tile = tile();
    int[] bins = ThicknessBins.of(tile.basis).fitted();
    Seams seams = new Seams(new int[] {tile.size / 2}, new int[0]);
    // A screen that leaves 0.004 on the left, and 0.034 on the right.
    float[][] residual = new float[bins.length][];
    Arrays.setAll(
        residual,
        i ->
            Vectors.toFloats(
                tile.area,
                at ->
                    tile.light[bins[i]][at]
                        * (Math.pow(10, at % tile.size < tile.size / 2 ? 0.004 : 0.034) - 1)));
    float[] passed =
        new FieldBackground(tile, bins, seams)
            .fittedTo(
                residual, Vectors.toFloats(bins.length, i -> 1e4), bins.length, 1e4f, tile.measured)
            .anchored(new float[tile.light.length], tile.measured)
            .passed(bins[0]);

    assertThat(-Math.log10(passed[tile.place(5 * SIDE + 5)])).isCloseTo(0, within(0.001));
    assertThat(-Math.log10(passed[tile.place(5 * SIDE + 40)])).isCloseTo(0.03, within(0.001));
  }

  @Test
  void eachFieldOfAGridGetsItsOwnThoughADeadColumnHidesASeam() {
    // Along either seam the steps cancel.
    slide.add(20, 0, 28, 30, wavenumber -> 0.1).add(0, 30, 20, 18, wavenumber -> 0.1);
    slide.column(19, Double.NaN, 0, 0);
    Tile tile = tile();
    int[] bins = ThicknessBins.of(tile.basis).fitted();
    float[][] residual =
        Arrays.stream(bins).mapToObj(bin -> residual(tile, bin)).toArray(float[][]::new);
    Seams seams = Seams.in(tile, List.of(residual[0]));
    float[] precision = Vectors.toFloats(bins.length, i -> 1e4);
    FieldBackground background =
        new FieldBackground(tile, bins, seams)
            .fittedTo(residual, precision, bins.length, 1e4f, tile.measured);

    assertThat(seams.columns()).containsExactly(20 - tile.left);
    assertThat(seams.rows()).containsExactly(30 - tile.top);
    float[] passed = background.passed(bins[0]);
    double[] absorbance =
        Arrays.stream(new int[] {15 * SIDE + 10, 15 * SIDE + 34, 39 * SIDE + 10, 39 * SIDE + 34})
            .mapToDouble(pixel -> -Math.log10(passed[tile.place(pixel)]))
            .toArray();
    // The slide's own slope adds 0.015 there.
    assertThat(absorbance).containsExactly(new double[] {0.04, 0.14, 0.14, 0.04}, within(0.008));
  }
}
