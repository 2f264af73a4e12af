package org.miej.fdtd.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.correct.MapSpec;
import org.miej.correct.network.CellShape;
import org.miej.correct.network.LibraryEntry;
import org.miej.correct.network.ShapeFit;
import org.miej.correct.network.ShapeMaps;
import org.miej.correct.network.TrainedModel;
import org.miej.fdtd.Ellipsoid;
import org.miej.fdtd.MaxwellSolver;
import org.miej.fdtd.Medium;
import org.miej.fdtd.RecordedSpectrum;
import org.miej.fdtd.Scene;
import org.miej.fdtd.library.Phantoms.Phantom;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.run.Job;
import org.miej.run.plan.MemoryRun;
import org.miej.simulate.Score;
import org.miej.simulate.Scorer;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;

/**
 * Prints the figures on freshly solved cells in docs/accuracy.md and docs/network.md. With
 * -Dmiej.solved=FOLDER it keeps the solver's results there, and uses them again.
 */
@Tag("long")
class BeyondSpheresTest {
  private static final int CELLS = 8;
  private static final double NOISE = 0.001;
  private static final Axis AXIS = Phantoms.AXIS;

  static RecordedSpectrum solve(String name, Scene scene) {
    String folder = System.getProperty("miej.solved");
    try {
      Path file =
          folder == null ? null : Files.createDirectories(Path.of(folder)).resolve(name + ".json");
      if (file != null && Files.exists(file)) {
        return new Gson().fromJson(Files.readString(file), RecordedSpectrum.class);
      }
      RecordedSpectrum recording = MaxwellSolver.solve(scene, 1, share -> {});
      if (file != null) {
        Files.writeString(file, new Gson().toJson(recording));
      }
      return recording;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Result correct(String method, double[]... spectra) {
    float[][] values = new float[spectra.length][AXIS.size()];
    for (int i = 0; i < spectra.length * AXIS.size(); i++) {
      values[i / AXIS.size()][i % AXIS.size()] = (float) spectra[i / AXIS.size()][i % AXIS.size()];
    }
    Job job =
        new Job(
            new ArrayCube(CubeInfo.image(spectra.length, 1, AXIS), values),
            Settings.of(
                "method",
                method.split(" ", -1)[0],
                "as-absorbance",
                "" + method.contains("--as-absorbance"),
                "na",
                "0.6",
                "mask",
                "none",
                "maps",
                "none",
                "threads",
                "1"));
    return MemoryRun.correct(job, Monitor.SILENT);
  }

  private static long flagged(Result result) {
    float[] status = result.map(MapSpec.STATUS).orElseThrow();
    return IntStream.range(0, status.length).filter(i -> status[i] != 0).count();
  }

  private static Score print(String what, double[][] truth, double[][] found, String flagged) {
    Score score = Scorer.score(AXIS, truth, found);
    System.out.printf(
        "| %s | %.3f | %.3f | %.2f | %.1f | %s |%n",
        what, score.error(), score.errorP90(), score.chemistry(), score.amideError(), flagged);
    return score;
  }

  @ParameterizedTest
  @ValueSource(strings = {"flat", "lobed", "nucleus"})
  void methodsOnCellsOfOtherMaterials(String kind) {
    Random random = new Random(kind.hashCode());
    Random noise = new Random(1);
    double[][] measured = new double[CELLS][];
    double[][] pure = new double[CELLS][];
    double[][] absorption = new double[CELLS][];
    int held = 0;
    int doubted = 0;
    double[] thicknessErrors = new double[CELLS];
    ShapeFit fit = new ShapeFit(TrainedModel.of(Optional.empty(), file -> ""), AXIS);
    for (int i = 0; i < CELLS; i++) {
      Phantom phantom = Phantoms.draw(kind, random);
      RecordedSpectrum recording = solve(kind + i, phantom.scene());
      measured[i] =
          Arrays.stream(recording.absorbance(1))
              .map(a -> a + NOISE * noise.nextGaussian())
              .toArray();
      pure[i] = phantom.pure();
      absorption[i] = recording.absorption();
      ShapeFit.Ranking shape = fit.fit(measured[i], 32);
      double rz = shape.solutions().get(0).cell().rz();
      thicknessErrors[i] = rz / phantom.scene().shape().halfExtentUm(2) - 1;
      double truth = phantom.scene().shape().halfExtentUm(2);
      held += shape.least().rz() <= truth && truth <= shape.most().rz() ? 1 : 0;
      doubted += shape.familiar() ? 0 : 1;
    }
    Score raw = print(kind + " | uncorrected", pure, measured, "");
    print(kind + " | the true absorption itself", pure, absorption, "");
    for (String method : List.of("mie-fit", "me-emsc", "network", "network --as-absorbance")) {
      Result result = correct(method, measured);
      double[][] corrected = Scorer.spectra(result.spectra(), AXIS);
      print(kind + " | " + method, pure, corrected, "" + flagged(result));
      if (method.equals("network")) {
        Score own = print(kind + " | network, against true absorption", absorption, corrected, "");
        assertThat(own.error()).isLessThan(raw.error());
      }
    }
    Arrays.sort(thicknessErrors);
    System.out.printf(
        "%s: shape misses the thickness by %+.0f%% (%+.0f%% to %+.0f%%); in range: %d, status 4: %d%n",
        kind,
        100 * Numbers.median(thicknessErrors),
        100 * thicknessErrors[0],
        100 * thicknessErrors[CELLS - 1],
        held,
        doubted);
  }

  @ParameterizedTest
  @CsvSource({"9, 1.2", "4, 4"})
  void howMuchChemistryTheNetworkKeeps(double across, double along) {
    Ellipsoid shape = new Ellipsoid(across, across, along);
    Medium protein = Library.builtIn().recipe().medium().withPeakK(0.2);
    double[] centres = {1080, 1624, 1744, 2224, 2848};
    List<Medium.Pole> more = new ArrayList<>(protein.poles());
    Arrays.stream(centres).forEach(centre -> more.add(Phantoms.band(centre, 0.025)));
    List<Medium.Pole> lipid =
        List.of(
            Phantoms.band(1170, 0.08),
            Phantoms.band(1465, 0.05),
            Phantoms.band(1744, 0.2),
            Phantoms.band(2852, 0.1),
            Phantoms.band(2925, 0.16));
    RecordedSpectrum plain = solve("plain" + across, Phantoms.scene(shape, protein));
    RecordedSpectrum changed =
        solve("changed" + across, Phantoms.scene(shape, new Medium(protein.background(), more)));
    RecordedSpectrum fat =
        solve("lipid" + across, Phantoms.scene(shape, new Medium(1.4 * 1.4, lipid)));
    Result result = correct("network", plain.absorbance(1), changed.absorbance(1));
    double[][] corrected = Scorer.spectra(result.spectra(), AXIS);
    for (double centre : centres) {
      int at = AXIS.nearest(centre);
      double kept =
          (corrected[1][at] - corrected[0][at])
              / (changed.absorption()[at] - plain.absorption()[at]);
      System.out.printf("%s keeps %.0f%% of a new band at %.0f%n", shape, 100 * kept, centre);
    }
    assertThat(flagged(result)).isZero();
    Result foreign = correct("network", fat.absorbance(1));
    int amide = AXIS.nearest(1648);
    System.out.printf(
        "%s of lipid gets %.3f at amide I, where the truth is %.3f and its ester band %.3f%n",
        shape,
        foreign.spectra().spectrum(0)[amide],
        fat.absorption()[amide],
        fat.absorption()[AXIS.nearest(1744)]);
    assertThat(flagged(foreign)).isOne();
  }

  @Test
  void theRangesHoldTheWidthsOfUnseenEllipsoids() {
    Library library = Library.builtIn();
    ShapeFit fit =
        new ShapeFit(TrainedModel.of(Optional.empty(), file -> ""), library.recipe().axis());
    List<LibraryEntry> unseen =
        library.entries().stream().filter(e -> e.role() == LibraryEntry.Role.TEST).toList();
    for (int starts : new int[] {32, 3}) {
      int[] held = new int[CellShape.numbered(0).toArray().length];
      double[][] errors = new double[held.length][unseen.size()];
      for (int i = 0; i < unseen.size(); i++) {
        ShapeFit.Ranking result = fit.fit(unseen.get(i).absorbance(), starts);
        double[] truth = unseen.get(i).cell().toArray();
        for (int q = 0; q < held.length; q++) {
          errors[q][i] = Math.abs(result.solutions().get(0).cell().toArray()[q] / truth[q] - 1);
          held[q] +=
              result.least().toArray()[q] <= truth[q] && truth[q] <= result.most().toArray()[q]
                  ? 1
                  : 0;
        }
      }
      for (int q = 0; q < held.length; q++) {
        System.out.printf(
            "%d starts, %s: median %.1f%%, worst %.1f%%, in range %d of %d%n",
            starts,
            ShapeMaps.BEST.get(q).name(),
            100 * Numbers.median(errors[q]),
            100 * Numbers.quantile(errors[q], 1),
            held[q],
            unseen.size());
        assertThat(held[q]).isGreaterThan(unseen.size() * 3 / 4);
      }
    }
  }

  /** The rows "Morphology" of Table 1 in Rodrigo et al. 2026. */
  @ParameterizedTest
  @CsvSource({"4.81, 4.32, 5.37", "10.56, 6.89, 2.30", "7.60, 15.35, 1.44"})
  void thePapersNucleiAreFoundAgain(double rx, double ry, double rz) {
    LibraryRecipe recipe = Library.builtIn().recipe();
    RecordedSpectrum recording =
        solve("nucleus-" + rx, recipe.scene(new CellShape(rx, ry, rz, 0.25)));
    ShapeFit.Ranking result =
        new ShapeFit(TrainedModel.of(Optional.empty(), file -> ""), recipe.axis())
            .fit(recording.absorbance(1), 32);
    System.out.println(result);
    assertThat(result.solutions().get(0).cell().rz()).isCloseTo(rz, withinPercentage(13));
    assertThat(result.solutions().get(0).cell().k()).isCloseTo(0.25, withinPercentage(10));
  }
}
