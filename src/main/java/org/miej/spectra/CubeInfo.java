package org.miej.spectra;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All about a cube but its values.
 *
 * @param axis null where the source carries no wavenumbers
 * @param pixelWidthUm NaN where unknown, as is the height
 * @param table whether this is a list of spectra (of height 1) rather than a picture
 * @param columns text that goes with each spectrum, such as names and classes
 * @param format the source's format, such as {@code envi} or {@code tiff}
 * @param notes what the user should know of how the source was read
 * @param yUp whether the source counts its rows from the bottom of the picture
 */
public record CubeInfo(
    int width,
    int height,
    int bands,
    @Nullable Axis axis,
    Quantity quantity,
    double pixelWidthUm,
    double pixelHeightUm,
    boolean table,
    List<Column> columns,
    String format,
    List<String> notes,
    boolean yUp,
    Sampling sampling) {

  /** A text for each spectrum. The column called {@value #NAME} names the spectra. */
  public record Column(String title, List<String> values) {
    public static final String NAME = "name";
  }

  public CubeInfo {
    if (width < 1 || height < 1 || bands < 1 || (long) width * height > Integer.MAX_VALUE) {
      throw new BadInputException(
          "An image of "
              + width
              + " x "
              + height
              + " pixels and "
              + bands
              + " bands cannot be read. Check the sizes that the file states.");
    }
    if (axis != null && axis.size() != bands) {
      throw new BadInputException(
          "There are "
              + axis.size()
              + " wavenumbers for "
              + bands
              + " bands. Give one wavenumber for each band.");
    }
    columns = List.copyOf(columns);
    notes = List.copyOf(notes);
  }

  /** With rows that count from the top. */
  public CubeInfo(
      int width,
      int height,
      int bands,
      @Nullable Axis axis,
      Quantity quantity,
      double pixelWidthUm,
      double pixelHeightUm,
      boolean table,
      List<Column> columns,
      String format,
      List<String> notes) {
    this(
        width,
        height,
        bands,
        axis,
        quantity,
        pixelWidthUm,
        pixelHeightUm,
        table,
        columns,
        format,
        notes,
        false,
        Sampling.UNSTATED);
  }

  /** An image of absorbance with no pixel size. */
  public static CubeInfo image(int width, int height, Axis axis) {
    return inMemory(width, height, axis, false, List.of());
  }

  /** A list of so many spectra of absorbance, with no names. */
  public static CubeInfo list(int spectra, Axis axis) {
    return list(spectra, axis, List.of());
  }

  /** The same with texts that go with each. */
  public static CubeInfo list(int spectra, Axis axis, List<Column> columns) {
    return inMemory(spectra, 1, axis, true, columns);
  }

  private static CubeInfo inMemory(
      int width, int height, Axis axis, boolean table, List<Column> columns) {
    return new CubeInfo(
        width,
        height,
        axis.size(),
        axis,
        Quantity.ABSORBANCE,
        Double.NaN,
        Double.NaN,
        table,
        columns,
        "memory",
        List.of());
  }

  public int pixels() {
    return width * height;
  }

  /** A new set of them all. */
  public BitSet everyPixel() {
    BitSet all = new BitSet();
    all.set(0, pixels());
    return all;
  }

  /** The quantity and the sampling as files hold them, such as {@code absorbance by atr}. */
  public String valueLabel() {
    return quantity.label() + (sampling == Sampling.UNSTATED ? "" : " by " + sampling.label());
  }

  /** Whether anything is known of what the values are. */
  public boolean isLabelled() {
    return quantity != Quantity.UNLABELLED || sampling != Sampling.UNSTATED;
  }

  /** The names of a table's spectra; empty if it gives none. */
  public List<String> names() {
    return columns.stream()
        .filter(column -> column.title().equals(Column.NAME))
        .map(Column::values)
        .findFirst()
        .orElse(List.of());
  }

  /** The axis, for work that cannot do without one. */
  public Axis requireAxis() {
    if (axis == null && quantity == Quantity.INTERFEROGRAM) {
      throw new BadInputException(
          "The input holds interferograms, which have no wavenumbers. Compute absorbance against a background in the instrument's software, and export that.");
    }
    if (axis == null) {
      throw new BadInputException(
          "The image has no wavenumber axis. Give it one with the option 'wavenumbers' (FIRST:LAST, or a file with one for each band), or in ImageJ with Plugins > MieJ > Tools > Set Wavenumbers...");
    }
    return axis;
  }

  /** The same pixels with other bands. */
  public CubeInfo withAxis(Axis other) {
    return withBands(other.size(), other, quantity, sampling);
  }

  /** The same pixels, with so many maps for bands. */
  public CubeInfo ofMaps(int count) {
    return withBands(count, null, Quantity.UNLABELLED, Sampling.UNSTATED);
  }

  /** For values that were computed, and so are no longer those that were sampled. */
  public CubeInfo withQuantity(Quantity other) {
    return withBands(bands, axis, other, Sampling.UNSTATED);
  }

  private CubeInfo withBands(int count, @Nullable Axis along, Quantity held, Sampling sampled) {
    return new CubeInfo(
        width,
        height,
        count,
        along,
        held,
        pixelWidthUm,
        pixelHeightUm,
        table,
        columns,
        format,
        notes,
        yUp,
        sampled);
  }

  public CubeInfo withPixelSize(double widthUm, double heightUm) {
    return new CubeInfo(
        width, height, bands, axis, quantity, widthUm, heightUm, table, columns, format, notes, yUp,
        sampling);
  }
}
