package org.miej.io.tiff;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.miej.io.layout.BandLabels;
import org.miej.io.reading.Reading;
import org.miej.io.text.AxisUnit;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;

/** How a stack carries its axis, alike in a TIFF file and in ImageJ. */
public final class StackAxis {
  /** The image property that lists the wavenumbers. */
  public static final String PROPERTY = "miej.wavenumbers";

  /** The image property that holds the label of the quantity. */
  public static final String QUANTITY_PROPERTY = "miej.quantity";

  static final String VERSION_PROPERTY = "miej.version";
  public static final String TABLE_PROPERTY = "miej.table";
  public static final String Y_PROPERTY = "miej.y";
  public static final String COLUMN_PROPERTY = "miej.column.";

  private static final int SHOWN_DIGITS = 6;
  private static final String EXACT = "\nexact wavenumber = ";
  private static final Pattern SHORT_LABEL = Pattern.compile("\\S+ cm-1" + EXACT + "(\\d+\\.\\d+)");

  private StackAxis() {}

  /**
   * Gives the reading the axis from the slice labels, else from {@link #PROPERTY} if its length
   * fits, else from the Z calibration if that is in 1/cm.
   *
   * @param labelings each a label for every band; the first that spells an axis counts
   * @param properties the image's, by key
   */
  public static void find(
      int bands,
      List<List<? extends @Nullable String>> labelings,
      Function<String, @Nullable String> properties,
      ZCalibration z,
      Reading reading) {
    for (List<? extends @Nullable String> labels : labelings) {
      BandLabels found = BandLabels.parse(labels.stream().map(StackAxis::inFull).toList(), bands);
      if (found != null) {
        reading.axis(found.values(), found.unit());
        return;
      }
    }
    String list = properties.apply(PROPERTY);
    BandLabels listed =
        list == null || list.length() >= 32L * bands
            ? null
            : BandLabels.parse(Arrays.asList(list.split(",", -1)), bands);
    if (listed == null) {
      z.describe(bands, reading);
    } else if (properties.apply(VERSION_PROPERTY) == null
        && properties.apply(QUANTITY_PROPERTY) == null) {
      reading.axis(listed.values(), AxisUnit.WAVENUMBER);
    } else {
      // MieJ writes the list only beside labels, so this stack has been edited since.
      reading.note(
          "The slice labels that held the wavenumbers are gone, so the order of the slices is unknown. It was "
              + Numbers.exact(listed.values()[0])
              + ":"
              + Numbers.exact(listed.values()[bands - 1])
              + " when MieJ labelled them.");
    }
  }

  /** In ASCII, since ImageJ corrupts other characters. */
  public static String label(double wavenumber) {
    return Numbers.exact(wavenumber) + " cm-1";
  }

  /** ImageJ shows a label's first line, and keeps the second, with all the digits, beside it. */
  public static String shortLabel(double wavenumber) {
    String shown = Numbers.rounded(wavenumber, SHOWN_DIGITS) + " cm-1";
    return shown.equals(label(wavenumber)) ? shown : shown + EXACT + Numbers.exact(wavenumber);
  }

  /** A first line that has been edited overrules the second. */
  private static String inFull(@Nullable String label) {
    String text = Objects.requireNonNullElse(label, "");
    Matcher match = SHORT_LABEL.matcher(text);
    double exact = match.matches() ? Double.parseDouble(match.group(1)) : Double.NaN;
    return shortLabel(exact).equals(text) ? label(exact) : text;
  }

  public static String property(Axis axis) {
    return Arrays.stream(axis.toArray()).mapToObj(Numbers::exact).collect(Collectors.joining(","));
  }
}
