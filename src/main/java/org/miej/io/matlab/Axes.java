package org.miej.io.matlab;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.io.base.AxisLikeness;
import org.miej.io.base.Decimals;
import org.miej.io.base.Limits;
import org.miej.io.matlab.Workspace.Matrix;
import org.miej.io.matlab.Workspace.Texts;

/** Finds the variable that is a matrix's axis: by its name, or else by its values. */
final class Axes {
  private static final Pattern NAME =
      Pattern.compile("(?i)v|wn.*|.*_wn|wave_?(n|l).*|wl|lambda|nu|freq.*|x_?axis|xvals|axis");
  private static final int MOST_TRIED = 64;

  private final Workspace workspace;

  record Found(String name, double[] values) {}

  Axes(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean isNamed(String name) {
    return NAME.matcher(Workspace.field(name)).matches();
  }

  /** An axis of this length beside the matrix, or else at the top; null if there is none. */
  @Nullable Found of(Matrix spectra, long length, boolean byName) {
    if (length > Limits.BANDS) {
      return null;
    }
    for (String scope : new LinkedHashSet<>(List.of(Workspace.scope(spectra.name()), ""))) {
      Predicate<String> eligible =
          name ->
              Workspace.scope(name).equals(scope)
                  && isNamed(name) == byName
                  && !name.equals(spectra.name());
      Stream<Found> vectors =
          workspace.matrices().stream()
              .filter(
                  matrix ->
                      matrix.isVector()
                          && matrix.length() == length
                          && eligible.test(matrix.name()))
              .map(matrix -> new Found(matrix.name(), matrix.values().get().doubles()));
      Stream<Found> spelt =
          workspace.texts().stream()
              .filter(texts -> byName && texts.count() == length && eligible.test(texts.name()))
              .map(Axes::parse);
      Optional<Found> found =
          Stream.concat(vectors, spelt)
              .limit(MOST_TRIED)
              .filter(axis -> axis.values.length == length && isAxis(axis.values, byName))
              .findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    return null;
  }

  private static boolean isAxis(double[] values, boolean byName) {
    return byName
        ? !Double.isNaN(values[0])
        : values.length > 2 && AxisLikeness.of(values) == AxisLikeness.STRONG;
  }

  private static Found parse(Texts texts) {
    return new Found(
        texts.name(), texts.values().get().stream().mapToDouble(Decimals::parse).toArray());
  }
}
