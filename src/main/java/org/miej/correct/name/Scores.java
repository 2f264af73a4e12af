package org.miej.correct.name;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.miej.numerics.Vectors;

/** How well each entry of a library matches one spectrum. It belongs to one thread. */
final class Scores {
  /** So many of the user's entries are compared in full. */
  private static final int SHORT_LIST = 24;

  /** The places that have a score: every built-in one, and then the short list. */
  final int[] places;

  /** For each of those, the cosine of the spectrum's pattern and its best recording's. */
  final float[] values;

  /** That of the spectrum, {@link Cosines#padded padded}. */
  final float[] pattern;

  private final MaterialLibrary library;
  private final BandPattern patterns;
  private final long[] rising;

  Scores(MaterialLibrary library) {
    this.library = library;
    patterns = new BandPattern(library.input);
    pattern = new float[Cosines.padded(patterns.length())];
    rising = Signs.newBits(patterns.length());
    places =
        IntStream.concat(
                Arrays.stream(library.builtIn), Arrays.stream(library.own).limit(SHORT_LIST))
            .toArray();
    values = new float[places.length];
  }

  /** Takes a spectrum on the network's grid. */
  void load(double[] onGrid) {
    patterns.fill(onGrid, pattern);
  }

  /** Given its pattern's {@link Cosines}. Returns the highest. */
  float fill(float[] cosines) {
    if (library.own.length > SHORT_LIST) {
      shortList();
    }
    Arrays.fill(values, 0);
    for (int i = 0; i < library.builtIn.length; i++) {
      for (int way = 0; way < Recordings.COUNT; way++) {
        raise(i, cosines[i * Recordings.COUNT + way]);
      }
    }
    for (int i = library.builtIn.length; i < places.length; i++) {
      for (float[] recording : library.patterns[places[i]]) {
        raise(i, Vectors.dot(recording, pattern, recording.length));
      }
    }
    return Vectors.peak(values);
  }

  private void raise(int i, float cosine) {
    values[i] = cosine > values[i] ? cosine : values[i];
  }

  /** Keeps the entries whose signs agree best, in falling order. */
  private void shortList() {
    Signs.fillRising(pattern, rising);
    int first = library.builtIn.length;
    Arrays.fill(values, Float.NEGATIVE_INFINITY);
    for (int entry = 0; entry < library.own.length; entry++) {
      float best = Float.NEGATIVE_INFINITY;
      for (int way = 0; way < Recordings.COUNT; way++) {
        float agreement = library.ownSigns[entry * Recordings.COUNT + way].agreement(rising);
        best = agreement > best ? agreement : best;
      }
      int rank = places.length - 1;
      if (best > values[rank]) {
        for (; rank > first && values[rank - 1] < best; rank--) {
          values[rank] = values[rank - 1];
          places[rank] = places[rank - 1];
        }
        values[rank] = best;
        places[rank] = library.own[entry];
      }
    }
  }
}
