package org.miej.run.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.report.HtmlReport;
import org.miej.result.Tally;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.folder.Checkpoint;
import org.miej.run.folder.ResultFiles;
import org.miej.run.folder.WorkStore;
import org.miej.run.pass.FirstPass;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;

class TiledRunTest {
  private static final int WIDTH = 90;
  private static final int HEIGHT = 47;
  private static final int SIDE = 40;
  private static final int PIXELS = WIDTH * HEIGHT;
  private static final int HOLE = 95;
  private static final ArrayCube IMAGE =
      Scenes.image(WIDTH, HEIGHT, Axis.even(1000, 1800, 101), 0.001, pixel -> pixel % 7 * 0.1);

  private final TiledMethod method = new TiledMethod(SIDE, -1);

  static {
    IMAGE.spectra()[HOLE][3] = Float.NaN;
  }

  private static Job job(Cube cube, String... options) {
    return new Job(cube, Scenes.quick(options));
  }

  private Plan plan(String... options) {
    return new Plan(job(IMAGE, options), method, Monitor.SILENT);
  }

  /** Each pixel's spectrum, alpha0, reason and status in one row; the pixels must come in order. */
  private static List<float[]> run(Plan plan, int first, int end) {
    List<float[]> rows = new ArrayList<>();
    plan.run(
        first,
        end,
        block -> {
          assertThat(block.firstPixel()).isEqualTo(first + rows.size());
          assertThat(block.tally().pixels()).isEqualTo(block.count());
          for (int i = 0; i < block.count(); i++) {
            int bands = block.corrected(i).length;
            float[] row = Arrays.copyOf(block.corrected(i), bands + 3);
            System.arraycopy(block.maps(i), 0, row, bands, 3);
            rows.add(row);
          }
        },
        Monitor.SILENT);
    assertThat(rows).hasSize(end - first);
    return rows;
  }

  private static Status status(float[] row) {
    return Status.ofCode((int) row[row.length - 1]);
  }

  private static void assertSame(List<float[]> found, List<float[]> expected) {
    assertThat(Arrays.deepEquals(found.toArray(), expected.toArray())).isTrue();
  }

  @Test
  void eachTileIsFittedOnceAndItsOwnMaskHolds() {
    List<float[]> rows = run(plan(), 0, PIXELS);
    assertThat(method.fits).containsExactly(0, 1, 2, 100, 101, 102);
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      Status expected =
          pixel == HOLE ? Status.INVALID : pixel % 11 == 0 ? Status.MASKED : Status.CORRECTED;
      assertThat(status(rows.get(pixel))).isEqualTo(expected);
      assertThat(rows.get(pixel)[102]).isEqualTo(Reason.of(expected).code());
      assertThat(rows.get(pixel)[101])
          .isEqualTo(Float.valueOf(expected == Status.CORRECTED ? pixel : Float.NaN));
    }
    assertThat(run(plan("mask", "none"), 0, PIXELS)).noneMatch(row -> status(row) == Status.MASKED);
  }

  @Test
  void threadsAndResumingChangeNoBit() {
    List<float[]> whole = run(plan("threads", "1"), 0, PIXELS);
    for (int first : new int[] {0, 1, 41, 39 * WIDTH + 85, SIDE * WIDTH, PIXELS - 1, PIXELS}) {
      assertSame(run(plan("threads", "5"), first, PIXELS), whole.subList(first, PIXELS));
    }
  }

  @Test
  void aClustersPartsGiveTheSameAndShareNoTile() {
    List<float[]> whole = run(plan(), 0, PIXELS);
    method.fits.clear();
    List<float[]> parts = new ArrayList<>(whole.subList(0, 7));
    while (parts.size() < PIXELS) {
      Plan executor = plan();
      parts.addAll(run(executor, parts.size(), executor.endOfPart(parts.size(), 64)));
    }
    assertSame(parts, whole);
    assertThat(method.fits).hasSize(6);
  }

  @Test
  void aSelectionChangesNothingInsideItAndSparesTheOtherTiles() {
    List<float[]> whole = run(plan(), 0, PIXELS);
    double[][] sample = method.problem.host().sample(64);
    BitSet chosen = new BitSet();
    chosen.set(42 * WIDTH + 35, 42 * WIDTH + 50);
    method.fits.clear();
    List<float[]> some =
        run(new Plan(job(IMAGE).withSelection(chosen), method, Monitor.SILENT), 0, PIXELS);
    assertThat(method.fits).containsExactly(100, 101);
    assertThat(method.problem.host().sample(64)).isDeepEqualTo(sample);
    assertSame(
        chosen.stream().mapToObj(some::get).toList(),
        chosen.stream().mapToObj(whole::get).toList());
    assertThat(some.stream().filter(row -> status(row) != Status.MASKED).count())
        .isLessThanOrEqualTo(15);
    plan("mask", "none");
    assertThat(method.problem.host().sample(64)).isDeepEqualTo(sample);
  }

  @Test
  void aTileWhoseArithmeticFailsSpoilsNoOther() {
    List<float[]> rows =
        run(new Plan(job(IMAGE), new TiledMethod(SIDE, 1), Monitor.SILENT), 0, PIXELS);
    assertThat(Stream.of(39, 40, 79, 80).map(rows::get).map(TiledRunTest::status))
        .containsExactly(Status.CORRECTED, Status.POOR_FIT, Status.POOR_FIT, Status.CORRECTED);
  }

  @Test
  void progressOnlyRisesAndACancelIsHeardWithinAFit() {
    List<Long> steps = new ArrayList<>();
    plan("threads", "3").run(block -> {}, (stage, done, total) -> steps.add(done));
    assertThat(steps).isSorted().endsWith((long) PIXELS).hasSizeGreaterThan(100);
    method.fits.clear();
    Monitor impatient = Monitor.until(() -> !method.fits.isEmpty());
    assertThatThrownBy(() -> plan("threads", "1").run(block -> {}, impatient))
        .isInstanceOf(CancellationException.class)
        .hasStackTraceContaining("forTile");
  }

  @Test
  void aLargeStripeGoesThroughAFileThatIsThenGone(@TempDir Path folder) throws IOException {
    Plan plan = plan();
    ResultBlock block = plan.newBlock(32);
    try (Stripe stripe = new Stripe(1 << 20, block.mostBytes(), folder)) {
      for (int slot : new int[] {9, 2}) {
        block.reset(slot, slot == 9 ? 3 : 32);
        block.corrected(2)[100] = slot;
        stripe.put(slot, block);
      }
      stripe.get(9, block);
      assertThat(List.of(block.firstPixel(), block.count(), (int) block.corrected(2)[100]))
          .containsExactly(9, 3, 9);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPreviewIsTheRunsResultAndASelectionsIsTheirMean() {
    List<float[]> whole = run(plan(), 0, PIXELS);
    method.fits.clear();
    Previews previews = new Previews(plan());
    for (int pixel : new int[] {39, 40, 38, 41}) {
      assertThat(previews.of(pixel, Monitor.SILENT).corrected())
          .isEqualTo(Arrays.copyOf(whole.get(pixel), 101));
    }
    assertThat(previews.isMasked(44, Monitor.SILENT)).isTrue();
    Preview mean = previews.of(new int[] {39, 40, 44, HOLE}, () -> new float[0], Monitor.SILENT);
    assertThat(method.fits).containsExactly(0, 1);
    assertThat(mean.results()).isEqualTo(2);
    assertThat(mean.values()).containsEntry(MapSpec.ALPHA0, 39.5);
    assertThat(mean.corrected()[50])
        .isEqualTo((float) ((whole.get(39)[50] + (double) whole.get(40)[50]) / 2));
    assertThat(previews.of(new int[] {33, 44}, () -> new float[0], Monitor.SILENT).status())
        .isEqualTo(Status.MASKED);
  }

  @Test
  void theReportShadesSomeSpectraWithoutAnotherFit(@TempDir Path folder) throws IOException {
    Plan plan = plan();
    try (WorkStore store = new WorkStore(folder, plan, new Checkpoint("", new Tally(), 0))) {
      plan.run(0, PIXELS, store, Monitor.SILENT);
      new ResultFiles(plan, ResultFiles.Format.ENVI)
          .stage(store, new Checkpoint("", new Tally(), 0), folder, Monitor.SILENT);
    }
    assertThat(
            Files.readString(folder.resolve(HtmlReport.NAME))
                .split("± twice the expected error", -1))
        .hasSize(4);
    assertThat(method.fits).hasSize(6);
  }

  @Test
  void thePixelSizeIsTheOptionsOrElseTheFilesIfSquare() {
    assertThat(pixelUm(Double.NaN, Double.NaN)).isNaN();
    assertThat(pixelUm(2, 2.1)).isNaN();
    assertThat(pixelUm(2, 2.02)).isEqualTo(2.01);
    assertThat(pixelUm(2, 2.1, "pixel-size", "3")).isEqualTo(3);
    assertThat(plan("pixel-size", "3").outputInfo().pixelHeightUm()).isEqualTo(3);
    assertThat(
            new FirstPass(job(Scenes.cells(9, 1)), Monitor.SILENT, warning -> {}).host().picture())
        .isEmpty();
  }

  private static double pixelUm(double width, double height, String... options) {
    Cube cube = new ArrayCube(IMAGE.info().withPixelSize(width, height), IMAGE.spectra());
    return new FirstPass(job(cube, options), Monitor.SILENT, warning -> {})
        .host()
        .picture()
        .orElseThrow()
        .pixelUm();
  }
}
