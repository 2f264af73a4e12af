package org.miej.io.matlab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.miej.io.disk.Limits;
import org.miej.io.layout.AxisLikeness;
import org.miej.io.matlab.Workspace.Matrix;
import org.miej.io.matlab.Workspace.Texts;
import org.miej.io.text.Decimals;

/** Finds the variables that could be a matrix's axis: by its name, or else by its values. */
final class Axes {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)v|wn.*|.*_wn|wave_?(n|l).*|wl|lambda|nu|freq.*|x_?axis|xvals|axis|fea_x|axisscale\\{[23]\\}");
  private static final Pattern PLAIN_NAME = Pattern.compile("(?i)v|wns?|wave_?n[a-z]*|nu");
  private static final int MOST_TRIED = 64;
  private static final int MOST_RIVALS = 8;

  private final Workspace workspace;

  record Found(String name, double[] values) {}

  Axes(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean isNamed(String name) {
    return NAME.matcher(Workspace.field(name)).matches();
  }

  /** The axes of this length beside the matrix, or else at the top; the likeliest first. */
  List<Found> of(Matrix spectra, long length, boolean byName) {
    for (String scope : new LinkedHashSet<>(List.of(Workspace.scope(spectra.name()), ""))) {
      List<Found> found = length > Limits.BANDS ? List.of() : in(scope, spectra, length, byName);
      if (!found.isEmpty()) {
        List<Found> all = new ArrayList<>(found);
        all.sort(Comparator.comparingInt(axis -> -score(axis, spectra)));
        all.addAll(byName ? in(scope, spectra, length, false) : List.of());
        return all;
      }
    }
    return List.of();
  }

  private List<Found> in(String scope, Matrix spectra, long length, boolean byName) {
    if (!byName && !workspace.lines(MatlabWriter.VERSION).isEmpty()) {
      // In our own files the other vectors are labels and maps, however evenly they rise.
      return List.of();
    }
    Predicate<String> eligible =
        name ->
            Workspace.scope(name).equals(scope)
                && isNamed(name) == byName
                && !name.equals(spectra.name());
    Stream<Found> vectors =
        workspace.matrices().stream()
            .filter(
                matrix ->
                    matrix.isVector() && matrix.length() == length && eligible.test(matrix.name()))
            .map(matrix -> new Found(matrix.name(), matrix.values().get().doubles()));
    Stream<Found> spelt =
        workspace.texts().stream()
            .filter(texts -> byName && texts.count() == length && eligible.test(texts.name()))
            .map(Axes::parse);
    return Stream.concat(vectors, spelt)
        .limit(MOST_TRIED)
        .filter(axis -> axis.values.length == length && isAxis(axis.values, byName))
        .limit(MOST_RIVALS)
        .toList();
  }

  /** Likely values count most, then a name that goes with the matrix's, then a plain name. */
  private static int score(Found axis, Matrix spectra) {
    String name = Workspace.field(axis.name).toLowerCase(Locale.ROOT);
    String own = name.replaceAll("^(wn|wave_?[nl][a-z]*|wl)_?|_wn$", "");
    boolean paired =
        !own.isEmpty() && Workspace.field(spectra.name()).toLowerCase(Locale.ROOT).endsWith(own);
    return (AxisLikeness.of(axis.values).isAxis() ? 8 : 0)
        + (paired ? 4 : 0)
        + (PLAIN_NAME.matcher(name).matches() ? 2 : 0)
        + (name.matches("wn.*|.*_wn|wave_?n.*") ? 1 : 0);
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
