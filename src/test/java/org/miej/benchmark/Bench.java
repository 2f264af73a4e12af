package org.miej.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.numerics.Vectors;
import org.miej.run.Scenes;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** A scratch folder with noisy copies of the measured cells, and timed runs of the launcher. */
final class Bench implements AutoCloseable {
  static final Path HOME = Path.of(System.getProperty("miej.home", ".")).toAbsolutePath();

  private static final double NOISE = 0.001;
  private static final int ROW = 60;

  private final Path folder = Files.createTempDirectory(HOME.resolve("target"), "benchmark");

  Bench() throws IOException {}

  static Path fetched(String name) {
    Path file = HOME.resolve("benchmark/data").resolve(name);
    if (!Files.exists(file)) {
      throw new IllegalStateException(file + " is missing. Run benchmark/fetch first.");
    }
    return file;
  }

  /** The peer's reference, with a peak of 1. */
  Path matrigel() {
    Path file = folder.resolve("matrigel.csv");
    if (Files.exists(file)) {
      return file;
    }
    ArrayCube given = Scenes.load(fetched("reference/MatrigelSpectrum.mat"));
    float[] values = given.spectra()[0];
    Vectors.scale(
        values,
        (float)
            (1
                / IntStream.range(0, values.length)
                    .mapToDouble(i -> values[i])
                    .max()
                    .orElseThrow()));
    return Scenes.save(given, file);
  }

  /** A cube of so many spectra, a multiple of the 60 cells, each with noise of its own. */
  Path noisyCells(int spectra) {
    return noisy("cells", fetched("mie/measuredSpectra.mat"), spectra);
  }

  /** The same of any file's spectra, in rows of 60. */
  Path noisy(String name, Path source, int spectra) {
    Path file = folder.resolve(name + "-" + spectra + ".hdr");
    if (Files.exists(file)) {
      return file;
    }
    ArrayCube cells = Scenes.load(source);
    int count = cells.info().pixels();
    CubeInfo info = CubeInfo.image(ROW, spectra / ROW, cells.info().axis());
    return Scenes.save(
        new Cube() {
          @Override
          public CubeInfo info() {
            return info;
          }

          @Override
          public void read(int firstPixel, int size, float[][] into) {
            for (int i = 0; i < size; i++) {
              SplittableRandom random = new SplittableRandom(firstPixel + i);
              float[] cell = cells.spectra()[(firstPixel + i) % count];
              for (int band = 0; band < cell.length; band++) {
                into[i][band] = (float) (cell[band] + NOISE * random.nextGaussian());
              }
            }
          }
        },
        file);
  }

  /** The simulated sample, repeated to fill a square of this side. */
  Path tiledSample(int side) {
    ArrayCube sample = Scenes.load(HOME.resolve("sample-data/cells.hdr"));
    CubeInfo info = sample.info();
    float[][] spectra = new float[side * side][];
    Arrays.setAll(
        spectra,
        at ->
            sample.spectra()[at / side % info.height() * info.width() + at % side % info.width()]);
    CubeInfo square =
        CubeInfo.image(side, side, info.axis())
            .withPixelSize(info.pixelWidthUm(), info.pixelHeightUm());
    return Scenes.save(new ArrayCube(square, spectra), folder.resolve("tiled-" + side + ".hdr"));
  }

  /** The wall time of {@code miej correct}, from the launcher's start to the process's end. */
  double secondsToCorrect(Path cube, String options, String javaOptions) throws Exception {
    return secondsToCorrect(HOME.resolve("miej"), cube, options, javaOptions);
  }

  double secondsToCorrect(Path launcher, Path cube, String options, String javaOptions)
      throws Exception {
    return seconds(List.of(launcher.toAbsolutePath().toString()), cube, options, javaOptions);
  }

  /** The same with none of the launcher's flags for Java, as in a stock Fiji. */
  double secondsWithNoFlags(Path cube, String options) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return seconds(
        List.of(java, "-jar", HOME.resolve("target/miej-standalone.jar").toString()),
        cube,
        options,
        "");
  }

  private double seconds(List<String> program, Path cube, String options, String javaOptions)
      throws Exception {
    Path out = folder.resolve("out");
    delete(out);
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of("correct", cube.toString(), "--out", out.toString()));
    command.addAll(List.of(options.split(" ")));
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    process.environment().merge("JAVA_OPTS", javaOptions, (outer, own) -> outer + " " + own);
    long start = System.nanoTime();
    outputOf(process);
    return (System.nanoTime() - start) / 1e9;
  }

  static String outputOf(ProcessBuilder builder) throws Exception {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(builder.command() + " failed:\n" + output);
    }
    return output;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  private static void delete(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> tree = Files.walk(root)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }
}
