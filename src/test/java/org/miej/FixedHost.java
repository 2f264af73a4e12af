package org.miej;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.Problem;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Material;
import org.miej.spectra.Spectrum;

/** Drives a method directly, on arrays, with no run around it. */
public record FixedHost(double[][] image, Map<Path, List<Spectrum>> files, List<Material> materials)
    implements Problem.Host {
  public FixedHost(double[][] image, Map<Path, List<Spectrum>> files) {
    this(image, files, List.of());
  }

  public static Problem problem(
      Axis axis, double[] reference, Settings settings, double[]... image) {
    boolean[] observed = new boolean[axis.size()];
    Arrays.fill(observed, true);
    return new Problem(axis, reference, observed, settings, new FixedHost(image, Map.of()));
  }

  /** Corrects the spectra as one block. */
  public static Block correct(Corrector corrector, double[]... spectra) {
    Block block = new Block(spectra.length, spectra[0].length, corrector.maps(), true);
    for (int i = 0; i < spectra.length; i++) {
      System.arraycopy(spectra[i], 0, block.measured(i), 0, spectra[i].length);
    }
    block.reset(spectra.length);
    corrector.newWorker().correct(block);
    return block;
  }

  @Override
  public double[][] sample(int most) {
    int count = Math.min(most, image.length);
    return IntStream.range(0, count)
        .mapToObj(i -> image[(int) ((long) i * image.length / count)])
        .toArray(double[][]::new);
  }

  @Override
  public List<Spectrum> spectra(Option<?> option, Path file) {
    return files.get(file);
  }

  @Override
  public List<Spectrum> weights(Path file) {
    return files.get(file);
  }

  @Override
  public String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    IntStream.range(0, count).forEach(task);
  }
}
