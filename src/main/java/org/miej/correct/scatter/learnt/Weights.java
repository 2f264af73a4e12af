package org.miej.correct.scatter.learnt;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.miej.numerics.LinearMap;
import org.miej.numerics.Vectors;

/** The matrices that {@code training/export.py} wrote, by their names in PyTorch. Immutable. */
final class Weights {
  private static final String FILE = "weights.bin";
  private static final int VERSION = 1;

  /** A patch is so many points, each with its value, its dispersion and its sharp part. */
  static final int PATCH_POINTS = 8;

  static final int CHANNELS = 3;

  static final Weights BUILT_IN = new Weights();

  final Layer start;
  final Layer patches;

  /** What each point of a patch adds to its outputs if it was measured. */
  final float[][] patchesIfSeen;

  /** For each knot: from its six patches to its features, and from those to the state. */
  final Layer[] features;

  final LinearMap[] gather;

  /** The bias that goes with those in each pass. */
  final float[][] stage;

  final Layer local;
  final Layer[] inner = new Layer[3];
  final Layer[] outer = new Layer[3];
  final Layer curves;
  final Layer facts;

  private Weights() {
    Map<String, float[][]> all = read();
    start = layer(all, "start");
    float[][] byChannel = byInput(all, "patches");
    patches =
        new Layer(
            new LinearMap(rows(PATCH_POINTS * CHANNELS, i -> byChannel[i + i / CHANNELS])),
            bias(all, "patches"));
    patchesIfSeen = rows(PATCH_POINTS, i -> byChannel[i * (CHANNELS + 1) + CHANNELS]);
    features =
        Arrays.stream(matrix(all, "place"))
            .map(layer(all, "groups")::shifted)
            .toArray(Layer[]::new);
    float[][] byFeature = byInput(all, "gather");
    int width = byFeature.length / features.length;
    gather = new LinearMap[features.length];
    Arrays.setAll(
        gather,
        knot -> new LinearMap(Arrays.copyOfRange(byFeature, knot * width, (knot + 1) * width)));
    stage = matrix(all, "stage");
    for (float[] row : stage) {
      Vectors.add(row, row.length, 1, bias(all, "gather"));
    }
    for (int i = 0; i < inner.length; i++) {
      inner[i] = layer(all, "inner." + i);
      outer[i] = layer(all, "outer." + i);
    }
    curves = layer(all, "curves");
    local = layer(all, "local");
    facts = layer(all, "facts");
  }

  private static float[][] rows(int count, IntFunction<float[]> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(float[][]::new);
  }

  private static Layer layer(Map<String, float[][]> all, String name) {
    return new Layer(new LinearMap(byInput(all, name)), bias(all, name));
  }

  private static float[][] byInput(Map<String, float[][]> all, String name) {
    return Vectors.transposed(matrix(all, name + ".weight"));
  }

  private static float[] bias(Map<String, float[][]> all, String name) {
    return matrix(all, name + ".bias")[0];
  }

  private static float[][] matrix(Map<String, float[][]> all, String name) {
    return Objects.requireNonNull(all.get(name), name);
  }

  private static Map<String, float[][]> read() {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                Objects.requireNonNull(Weights.class.getResourceAsStream(FILE), FILE), 1 << 16))) {
      if (in.readInt() != VERSION) {
        throw new IllegalStateException("The network's weights are of another version");
      }
      Map<String, float[][]> all = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        String name = in.readUTF();
        float[][] rows = new float[in.readInt()][in.readInt()];
        for (float[] row : rows) {
          ByteBuffer.wrap(in.readNBytes(Float.BYTES * row.length)).asFloatBuffer().get(row);
        }
        all.put(name, rows);
      }
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
