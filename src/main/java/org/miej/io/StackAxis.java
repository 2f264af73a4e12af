package org.miej.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.io.base.BandLabels;
import org.miej.io.base.Labels;
import org.miej.io.base.Reading;
import org.miej.io.tiff.StackMetadata;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Quantity;

/** The rules by which an ImageJ stack carries its axis, for open images as for TIFF files. */
public final class StackAxis {
  /** The image property that lists the wavenumbers. */
  public static final String PROPERTY = StackMetadata.AXIS_PROPERTY;

  /** The image property that holds {@link Quantity#label()}. */
  public static final String QUANTITY_PROPERTY = StackMetadata.QUANTITY_PROPERTY;

  private StackAxis() {}

  /**
   * The axis from the slice labels, else from {@link #PROPERTY} if its length fits, else from the Z
   * calibration if that is in 1/cm; null if none has it.
   *
   * @param labels one for each band, or none
   * @param zOrigin in slices, as in ImageJ's calibration
   */
  public static @Nullable Axis find(
      int bands,
      List<? extends @Nullable String> labels,
      @Nullable String property,
      @Nullable String zUnit,
      double zOrigin,
      double zSpacing) {
    BandLabels found = StackMetadata.find(bands, labels, property, zUnit, zOrigin, zSpacing);
    if (found == null) {
      return null;
    }
    Reading reading = new Reading(Path.of(""), Settings.DEFAULTS, "stack");
    reading.axis(found.values(), found.unit());
    return reading.list(1, bands).axis();
  }

  /** The axis that the option 'wavenumbers' gives for so many bands; null if it is not set. */
  public static @Nullable Axis given(Settings settings, int bands) {
    return GivenAxis.of(settings, bands);
  }

  /** A slice's label, such as {@code 1650.5 cm-1}. */
  public static String label(double wavenumber) {
    return StackMetadata.label(wavenumber);
  }

  public static List<String> labels(Axis axis) {
    return Arrays.stream(axis.toArray()).mapToObj(StackAxis::label).toList();
  }

  /** The value of {@link #PROPERTY}. */
  public static String property(Axis axis) {
    return StackMetadata.property(axis);
  }

  /** The quantity that a value of {@link #QUANTITY_PROPERTY} names. */
  public static Quantity quantity(@Nullable String property) {
    return Labels.ofUnit(property == null ? "" : property);
  }

  /** Micrometres in a calibration's unit; NaN if it is no length, as "pixel". */
  public static double micrometres(String unit) {
    return Labels.micrometres(unit);
  }
}
