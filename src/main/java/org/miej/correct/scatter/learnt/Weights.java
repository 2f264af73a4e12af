package org.miej.correct.scatter.learnt;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.miej.numerics.DenseLayer;

/** The matrices that {@code training/export.py} wrote, by their names in PyTorch. Immutable. */
final class Weights {
  private static final String FILE = "weights.bin";
  private static final int VERSION = 1;

  static final Weights BUILT_IN = new Weights();

  final DenseLayer start;
  final DenseLayer gather;
  final DenseLayer[] inner = new DenseLayer[3];
  final DenseLayer[] outer = new DenseLayer[3];
  final DenseLayer curves;
  final DenseLayer facts;

  /** The layers that act at every place along the axis: an output a row, with the bias last. */
  final float[][] patches;

  final float[][] groups;
  final float[][] local;

  /** What is added to the features at each loose knot, and to the state in each pass. */
  final float[][] place;

  final float[][] stage;

  private Weights() {
    Map<String, float[][]> all = read();
    start = layer(all, "start");
    gather = layer(all, "gather");
    for (int i = 0; i < inner.length; i++) {
      inner[i] = layer(all, "inner." + i);
      outer[i] = layer(all, "outer." + i);
    }
    curves = layer(all, "curves");
    local = layer(all, "local").byOutput();
    facts = layer(all, "facts");
    patches = layer(all, "patches").byOutput();
    groups = layer(all, "groups").byOutput();
    place = matrix(all, "place");
    stage = matrix(all, "stage");
  }

  private static DenseLayer layer(Map<String, float[][]> all, String name) {
    return new DenseLayer(matrix(all, name + ".weight"), matrix(all, name + ".bias")[0]);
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
