package org.miej.io.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.miej.io.cube.Described;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.layout.PixelGrid;
import org.miej.io.matlab.Workspace.Matrix;
import org.miej.io.matlab.Workspace.Texts;
import org.miej.io.reading.ReadOptions;
import org.miej.io.reading.Reading;
import org.miej.io.text.TextList;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo.Column;
import org.miej.spectra.Numbers;

/** The variables beside a matrix of so many spectra that label them or say where they lie. */
record Companions(Workspace workspace, Matrix spectra, long count, Reading reading) {
  private static final Pattern NAMES = Pattern.compile("(?i)i|(obs)?names?|ids?");
  private static final Pattern NO_LABEL = Pattern.compile("miej_.*|wh|[XY]|map_[xy]");
  private static final int MOST_LABELS = 64;

  void addLabels() {
    List<String> own = workspace.lines(MatlabWriter.COLUMNS);
    if (!workspace.lines(MatlabWriter.VERSION).isEmpty()) {
      for (String line : own) {
        String[] variableAndTitle = (line + " ").split(" ", 2);
        double[] numbers = workspace.numbers(variableAndTitle[0], count);
        reading.column(
            variableAndTitle[1].strip(),
            numbers == null ? workspace.lines(variableAndTitle[0]) : spelt(numbers));
      }
      return;
    }
    boolean named = false;
    for (Texts texts :
        workspace.texts().stream()
            .filter(t -> isLabel(t.name(), t.count()))
            .limit(MOST_LABELS)
            .toList()) {
      String field = Workspace.field(texts.name());
      boolean names = !named && NAMES.matcher(field).matches();
      if ((names || count > 1) && texts.values().get().size() == count) {
        reading.column(names ? Column.NAME : field, texts.values().get());
        named |= names;
      }
    }
    workspace.matrices().stream()
        .filter(matrix -> count > 1 && matrix.isVector() && isLabel(matrix.name(), matrix.length()))
        .limit(MOST_LABELS)
        .forEach(
            matrix ->
                reading.column(
                    Workspace.field(matrix.name()), spelt(matrix.values().get().doubles())));
  }

  private boolean isLabel(String name, long length) {
    return length == count
        && Workspace.scope(name).equals(Workspace.scope(spectra.name()))
        && !Axes.isNamed(name)
        && !NO_LABEL.matcher(Workspace.field(name)).matches();
  }

  private static List<String> spelt(double[] numbers) {
    List<String> texts = new TextList();
    Arrays.stream(numbers).mapToObj(Numbers::exact).forEach(texts::add);
    return texts;
  }

  /** An image, by the positions or else by the stated size; otherwise the list itself. */
  Cube place(Cube list) {
    if (reading.settings().get(ReadOptions.WIDTH).isPresent()) {
      return list;
    }
    String scope = Workspace.scope(spectra.name());
    double[] size = workspace.numbers(scope + "wh", 2);
    boolean sized = size != null && size[0] * size[1] == count;
    if (!(sized && !workspace.lines(MatlabWriter.VERSION).isEmpty())) {
      // OCTAVVS exchanges width and height in map_x and map_y, but not in X and Y.
      for (String[] pair : new String[][] {{"X", "Y"}, {"map_x", "map_y"}}) {
        double[] xs = workspace.numbers(scope + pair[0], count);
        double[] ys = workspace.numbers(scope + pair[1], count);
        PixelGrid grid = xs == null || ys == null ? null : PixelGrid.of(xs, ys);
        if (grid != null) {
          return grid.place(list, Double.NaN, reading);
        } else if (xs != null && ys != null && count > 1 && !sized) {
          PixelGrid.noteScattered(reading);
          return list;
        }
      }
    }
    if (size == null || !sized) {
      StatedSize stated = StatedSize.find(workspace, scope, count, reading);
      return stated == null ? list : stated.place(list, reading);
    }
    double[] pixelUm = workspace.numbers(MatlabWriter.PIXEL_SIZE, 2);
    if (pixelUm != null) {
      reading.pixelSize(pixelUm[0], pixelUm[1]);
    }
    long width = Limits.pixels((long) size[0]);
    if (count % width != 0) {
      throw Faults.damaged("its variable 'wh' is no size in pixels");
    }
    return new Described(reading.image(width, count / width, list.info().bands()), list);
  }
}
