package org.miej.fdtd;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.miej.numerics.Vectors;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.PlaneCube;
import org.miej.spectra.Quantity;
import org.miej.spectra.Range;

/**
 * Solves for a picture of the field. That takes a wider grid than the spectra do, so it is a run of
 * its own, and asking for it changes no spectrum.
 */
final class FieldRun {
  /** In 1/cm: protein absorbs little there, so the paper shows it. */
  private static final double USUAL = 1200;

  /** The amplitudes are then good to about a hundredth. */
  private static final double DECAY = 1e-5;

  private final Axis wavenumbers;
  private final FieldFrame frame;
  private final List<Part> parts;

  /** A scene, and those of the picture's bands that its materials were fitted for. */
  private record Part(Scene scene, YeeGrid grid, int[] bands) {}

  private FieldRun(List<Scene> scenes, Axis wavenumbers) {
    this.wavenumbers = wavenumbers;
    frame = FieldFrame.around(scenes.get(0).shape(), scenes.get(0).mesh());
    parts =
        scenes.stream()
            .map(scene -> part(scene, scenes))
            .filter(part -> part.bands.length > 0)
            .toList();
  }

  /** Empty unless the option 'field' asks for a picture. */
  static Optional<FieldRun> of(List<Scene> scenes, Settings settings) {
    Range solved = settings.get(MicroscopeOptions.RANGE).span();
    Optional<double[]> given = settings.get(MicroscopeOptions.FIELD);
    boolean film = scenes.get(0).shape().isFilm();
    if (settings.isDefault(MicroscopeOptions.FIELD) || (film && given.isEmpty())) {
      return Optional.empty();
    } else if (film) {
      throw new BadInputException(
          "The field is shown for an ellipsoid or a stack, not for a film. Set the option 'field' to none.");
    }
    double[] wanted =
        given.orElse(new double[] {Vectors.clamp(USUAL, solved.low(), solved.high())});
    if (!Arrays.stream(wanted).allMatch(solved::contains)) {
      throw new BadInputException(
          "The field can be shown only within the range, %s 1/cm. Change the option 'field' or the option 'range'."
              .formatted(solved));
    }
    return Optional.of(new FieldRun(scenes, Axis.of(Arrays.stream(wanted).distinct().toArray())));
  }

  private Part part(Scene whole, List<Scene> all) {
    int[] bands =
        IntStream.range(0, wavenumbers.size())
            .filter(band -> nearest(all, wavenumbers.at(band)).equals(whole))
            .toArray();
    // The ends keep the pulse and the poles as they are for the spectra.
    double[] axis =
        DoubleStream.concat(
                DoubleStream.of(whole.axis().min(), whole.axis().max()),
                Arrays.stream(bands).mapToDouble(wavenumbers::at))
            .distinct()
            .toArray();
    Scene scene =
        new Scene(
            whole.shape(),
            whole.media(),
            whole.substrateIndex(),
            whole.focused(),
            whole.na(),
            Axis.of(axis),
            whole.mesh(),
            Math.max(DECAY, whole.decay()));
    return new Part(scene, YeeGrid.of(scene, frame.marginUm()), bands);
  }

  private static Scene nearest(List<Scene> scenes, double wavenumber) {
    return Collections.min(
        scenes,
        Comparator.comparingDouble(
            scene -> Math.max(scene.axis().min() - wavenumber, wavenumber - scene.axis().max())));
  }

  List<RunCost> costs(int threads) {
    return parts.stream().map(part -> RunCost.of(part.scene, part.grid, threads)).toList();
  }

  FieldPicture solve(int threads, DoubleConsumer progress) {
    float[][] planes = new float[wavenumbers.size()][];
    for (Part part : parts) {
      FieldPlane plane = new FieldPlane(part.scene, part.grid, wavenumbers.select(part.bands));
      MaxwellSolver.solve(
          part.scene,
          part.grid,
          MaxwellSolver.usefulThreads(part.grid, threads),
          share -> progress.accept((parts.indexOf(part) + share) / parts.size()),
          plane::sample);
      for (int i = 0; i < part.bands.length; i++) {
        planes[part.bands[i]] = plane.amplitudes(i, frame);
      }
    }
    CubeInfo info =
        CubeInfo.image(frame.width(), frame.height(), wavenumbers)
            .withQuantity(Quantity.OTHER)
            .withPixelSize(frame.pixelUm(), frame.pixelUm());
    return new FieldPicture(new PlaneCube(info, planes), frame, parts.get(0).scene.shape());
  }
}
