package org.miej.io.matlab;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.io.cube.Described;
import org.miej.io.layout.PlacedCube;
import org.miej.io.reading.Reading;
import org.miej.spectra.Cube;

/**
 * The size of the image that a list of spectra makes.
 *
 * @param byColumns whether the spectra run along the columns, as MATLAB counts pixels
 * @param bottomUp whether they start at the bottom
 */
record StatedSize(int width, int height, boolean byColumns, boolean bottomUp) {
  /** What programs call the width and the height. Daylight's Spero has the first pair. */
  private static final List<String> PAIRS =
      List.of(
          "dX dY",
          "width height",
          "w h",
          "nx ny",
          "ncols nrows",
          "cols rows",
          "xsize ysize",
          "sizex sizey",
          "xpixels ypixels");

  /** From the variables beside a matrix of so many spectra; null if none fit. */
  static @Nullable StatedSize find(Workspace workspace, String scope, long count, Reading reading) {
    double[] rowsFirst = workspace.numbers(scope + "imagesize", 2);
    if (rowsFirst != null && fits(rowsFirst[1], rowsFirst[0], count)) {
      // PLS_Toolbox unfolds an image as MATLAB does.
      return new StatedSize((int) rowsFirst[1], (int) rowsFirst[0], true, false);
    }
    List<String> direction = workspace.lines(scope + "direction");
    double rows = scalar(workspace, scope + "height");
    if (direction.size() == 1
        && direction.get(0).matches("ver|hor")
        && fits(count / rows, rows, count)) {
      // IRootLab states how its pixels run, and derives the width.
      return new StatedSize((int) (count / rows), (int) rows, direction.get(0).equals("ver"), true);
    }
    for (String pair : PAIRS) {
      String[] names = pair.split(" ", -1);
      double width = scalar(workspace, scope + names[0]);
      double height = scalar(workspace, scope + names[1]);
      if (fits(width, height, count)) {
        reading.note(
            "The size comes from '"
                + names[0]
                + "' and '"
                + names[1]
                + "', and the spectra were taken to run along the rows. If they run down the columns, the option 'width' as "
                + (int) height
                + " gives the picture, transposed.");
        return new StatedSize((int) width, (int) height, false, false);
      }
    }
    return null;
  }

  private static boolean fits(double width, double height, long count) {
    return count > 1 && width >= 1 && width % 1 == 0 && height % 1 == 0 && width * height == count;
  }

  private static double scalar(Workspace workspace, String name) {
    return workspace.matrices().stream()
        .filter(matrix -> matrix.name().equalsIgnoreCase(name) && matrix.length() == 1)
        .mapToDouble(matrix -> matrix.values().get().doubles()[0])
        .findFirst()
        .orElse(Double.NaN);
  }

  Cube place(Cube list, Reading reading) {
    reading.yUp(reading.yUp() || bottomUp);
    if (!byColumns && !bottomUp) {
      return new Described(reading.image(width, height, list.info().bands()), list);
    }
    reading.placeColumns(width * height, this::spectrumAt);
    return new PlacedCube(
        reading.image(width, height, list.info().bands()),
        PlacedCube.bySpectrum(list, reading),
        this::spectrumAt);
  }

  private int spectrumAt(int pixel) {
    int row = bottomUp ? height - 1 - pixel / width : pixel / width;
    return byColumns ? pixel % width * height + row : row * width + pixel % width;
  }
}
