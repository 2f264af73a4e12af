package org.miej.io.tiff;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.miej.io.base.AxisUnit;
import org.miej.io.base.BandLabels;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;

/** How a stack carries its axis, alike in a TIFF file and in ImageJ. */
public final class StackMetadata {
  public static final String AXIS_PROPERTY = "miej.wavenumbers";
  public static final String QUANTITY_PROPERTY = "miej.quantity";
  static final String VERSION_PROPERTY = "miej.version";
  static final String TABLE_PROPERTY = "miej.table";
  static final String COLUMN_PROPERTY = "miej.column.";

  private StackMetadata() {}

  /** Slice labels first, then our property if its length fits, then a spectral Z calibration. */
  public static @Nullable BandLabels find(
      int bands,
      List<? extends @Nullable String> labels,
      @Nullable String property,
      @Nullable String zUnit,
      double zOrigin,
      double zSpacing) {
    BandLabels found = BandLabels.parse(labels, bands);
    if (found == null && property != null && property.length() < 32L * bands) {
      found = BandLabels.parse(Arrays.asList(property.split(",", -1)), bands);
      found = found == null ? null : new BandLabels(found.values(), AxisUnit.WAVENUMBER);
    }
    // A Z in micrometres is a depth far more often than a wavelength.
    if (found != null || zUnit == null || AxisUnit.of(zUnit) != AxisUnit.WAVENUMBER) {
      return found;
    }
    double[] values = new double[bands];
    for (int band = 0; band < bands; band++) {
      values[band] = (band - zOrigin) * zSpacing;
    }
    if (values[0] < 0 && values[bands - 1] < 0) {
      // Saving drops the sign of a falling axis's spacing, which negates every value.
      Arrays.setAll(values, band -> -values[band]);
    }
    boolean usable = values[0] > 0 && values[bands - 1] > 0 && zSpacing != 0;
    return usable ? new BandLabels(values, AxisUnit.WAVENUMBER) : null;
  }

  /** In ASCII, since ImageJ corrupts other characters. */
  public static String label(double wavenumber) {
    return Numbers.exact(wavenumber) + " cm-1";
  }

  public static String property(Axis axis) {
    return Arrays.stream(axis.toArray()).mapToObj(Numbers::exact).collect(Collectors.joining(","));
  }
}
