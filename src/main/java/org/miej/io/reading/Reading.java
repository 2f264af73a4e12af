package org.miej.io.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.FileBytes;
import org.miej.io.binary.Spool;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.text.AxisUnit;
import org.miej.io.text.Labels;
import org.miej.io.text.TextList;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;
import org.miej.spectra.Range;
import org.miej.spectra.Sampling;

/**
 * One opening of a file: what was asked for, what the reader has found out, and what it holds open.
 * The reader fills it in and then calls {@link #image} or {@link #list}.
 */
public final class Reading {
  /** An axis of wavelengths ends before this, which is 50 micrometres. */
  private static final double LEAST_WAVENUMBER = 200;

  private static final String CURE = ". The option 'axis-unit' settles it.";

  private final Path path;
  private final Settings settings;
  private final String format;
  private final List<Bytes> held = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Column> columns = new ArrayList<>();
  private double @Nullable [] axisValues;
  private AxisUnit axisUnit = AxisUnit.UNSTATED;
  private Quantity quantity = Quantity.UNLABELLED;
  private Sampling sampling = Sampling.UNSTATED;
  private double pixelWidthUm = Double.NaN;
  private double pixelHeightUm = Double.NaN;
  private boolean yUp;
  private String whole = "";
  private double @Nullable [] wavenumbers;

  public Reading(Path path, Settings settings, String format) {
    this.path = path;
    this.settings = settings;
    this.format = format;
  }

  public Path path() {
    return path;
  }

  public Settings settings() {
    return settings;
  }

  /** Opens a file until {@link #release}. */
  public Bytes open(Path file) throws IOException {
    Bytes bytes = new FileBytes(file);
    held.add(bytes);
    return bytes;
  }

  /** An empty spool that lasts until {@link #release}. */
  public Spool spool() {
    Spool spool = new Spool();
    held.add(spool);
    return spool;
  }

  /** Closes all that was opened, once the cube is closed or could not be made. */
  public void release() {
    held.forEach(Bytes::close);
  }

  /** Whether the user gave the axis, so that the file need not have one. */
  public boolean hasGivenAxis() {
    return !settings.isDefault(ReadOptions.WAVENUMBERS);
  }

  /** Moves the columns' texts to the pixels where their spectra come to lie; -1 is none. */
  public void placeColumns(int pixels, IntUnaryOperator spectrumAt) {
    columns.replaceAll(
        column -> {
          List<String> moved = new TextList();
          IntStream.range(0, pixels)
              .map(spectrumAt)
              .forEach(spectrum -> moved.add(spectrum < 0 ? "" : column.values().get(spectrum)));
          return new Column(column.title(), moved);
        });
  }

  public void note(String note) {
    notes.add(note);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public void axis(double[] values, AxisUnit unit) {
    axisValues = values;
    axisUnit = unit;
  }

  public void evenAxis(double first, double last, long bands, AxisUnit unit) {
    axis(evenlySpaced(first, last, bands), unit);
  }

  public static double[] evenlySpaced(double first, double last, long count) {
    double[] axis = new double[Limits.bands(count)];
    int steps = Math.max(1, axis.length - 1);
    Arrays.setAll(axis, i -> i == steps ? last : first + (last - first) * i / steps);
    return axis;
  }

  /** A label replaces an earlier one, and silence does not. */
  public void quantity(Quantity value) {
    quantity = value == Quantity.UNLABELLED ? quantity : value;
  }

  /** As for {@link #quantity}, silence changes nothing. */
  public void sampling(Sampling value) {
    sampling = value == Sampling.UNSTATED ? sampling : value;
  }

  /** Takes both from a field for the ordinate's unit, such as "%T" or "log(1/R)". */
  public void valueLabel(String unit) {
    quantity(Labels.ofUnit(unit));
    sampling(Labels.sampling(unit));
  }

  /** A size that is zero or no number counts as unknown. */
  public void pixelSize(double widthUm, double heightUm) {
    boolean hasWidth = Double.isFinite(widthUm) && widthUm != 0;
    boolean hasHeight = Double.isFinite(heightUm) && heightUm != 0;
    if (hasWidth || hasHeight) {
      pixelWidthUm = Math.abs(hasWidth ? widthUm : heightUm);
      pixelHeightUm = Math.abs(hasHeight ? heightUm : widthUm);
    }
  }

  /** Says that the file counts its rows from the bottom. The cube still runs from the top. */
  public void yUp(boolean value) {
    yUp = value;
  }

  public boolean yUp() {
    return yUp;
  }

  /** Those of the stored bands in 1/cm, even if some repeat and so make no axis. */
  public double @Nullable [] wavenumbers() {
    return wavenumbers;
  }

  public void column(String title, List<String> values) {
    columns.add(new Column(title, values));
  }

  /**
   * Which of several data sets to read: the one that the user named, or else the preferred one,
   * with a note that says so.
   */
  public int choose(List<String> names, int preferred) {
    return choose(ReadOptions.DATASET, "data set", "data sets", names, preferred);
  }

  /** As {@link #choose}, among variables or columns that could each be the axis. */
  public int chooseAxis(List<String> names, int preferred) {
    return choose(ReadOptions.AXIS_FROM, "axis", "axes", names, preferred);
  }

  /**
   * As {@link #choose}, among the parts of what may itself be one of several data sets, as tables
   * are of a sheet. The user must name one: {@code table-2}, or {@code Sheet1/table-2}.
   */
  public int choosePart(String cause, List<String> names) {
    int index = namedPart(names);
    if (index < 0) {
      throw undecided(cause, spelt(names));
    }
    return index;
  }

  /** As {@link #choosePart}, but the first is taken, with a note, unless the user names one. */
  public int preferPart(List<String> names) {
    if (namedPart(names) < 0) {
      note(taken("data sets", spelt(names), 0, ReadOptions.DATASET));
    }
    return Math.max(0, namedPart(names));
  }

  /** Parts as the option 'dataset' spells them. */
  public List<String> spelt(List<String> parts) {
    return parts.stream().map(whole::concat).toList();
  }

  /** The part that the user named; -1 for none. */
  public int namedPart(List<String> names) {
    String wanted = settings.get(ReadOptions.DATASET);
    // A part may be named by a path.
    return names.indexOf(
        names.contains(wanted) ? wanted : wanted.substring(wanted.lastIndexOf('/') + 1));
  }

  private static String taken(
      String several, List<String> names, int index, Option<String> option) {
    return "The file holds several "
        + several
        + " ("
        + Faults.listed(names)
        + "); "
        + Faults.quote(names.get(index))
        + " was taken. The option '"
        + option.key()
        + "' chooses another.";
  }

  /** As {@link #choose}, among data sets that may have parts. */
  public int chooseWhole(List<String> names, int preferred) {
    String wanted = settings.get(ReadOptions.DATASET);
    int index = names.indexOf(wanted.substring(0, Math.max(0, wanted.lastIndexOf('/'))));
    index = index >= 0 ? index : choose(names, preferred);
    whole = names.get(index) + "/";
    return index;
  }

  private int choose(
      Option<String> option, String one, String several, List<String> names, int preferred) {
    String all = Faults.listed(names);
    if (settings.isDefault(option)) {
      if (names.size() > 1) {
        note(taken(several, names, preferred, option));
      }
      return preferred;
    }
    String wanted = settings.get(option);
    int index = names.indexOf(wanted);
    for (int i = 0; index < 0 && i < names.size(); i++) {
      index = names.get(i).equalsIgnoreCase(wanted) ? i : -1;
    }
    if (index < 0) {
      throw new BadInputException(
          "There is no "
              + one
              + " '"
              + wanted
              + "'. Give the option '"
              + option.key()
              + "' one of "
              + all
              + ".");
    }
    return index;
  }

  /** Refuses to choose among data sets of equal rank unless the user has. */
  public void requireChoice(String cause, List<String> names) {
    if (settings.isDefault(ReadOptions.DATASET)) {
      throw undecided(cause, names);
    }
  }

  private static BadInputException undecided(String cause, List<String> names) {
    return new BadInputException(
        cause + ". Give the option 'dataset' one of " + Faults.listed(names) + ".");
  }

  public CubeInfo image(long width, long height, long bands) {
    Limits.pixels((long) Limits.pixels(width) * Limits.pixels(height));
    return info((int) width, (int) height, Limits.bands(bands), false);
  }

  /** Spectra with no positions. */
  public CubeInfo list(long spectra, long bands) {
    return info(Limits.pixels(spectra), 1, Limits.bands(bands), true);
  }

  private CubeInfo info(int width, int height, int bands, boolean table) {
    for (Column column : columns) {
      if (column.values().size() != width * height) {
        note("The column " + Faults.quote(column.title()) + " does not fit the spectra.");
      }
    }
    columns.removeIf(column -> column.values().size() != width * height);
    double[] found = hasGivenAxis() ? null : resolveAxis();
    wavenumbers = found;
    Axis axis =
        found == null || (found.length == bands && RepeatedBands.occurIn(found))
            ? null
            : Axis.of(found);
    boolean said =
        sampling == Sampling.REFLECTION
            && (quantity == Quantity.REFLECTANCE || quantity == Quantity.PERCENT_REFLECTANCE);
    return new CubeInfo(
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
        List.copyOf(notes),
        yUp,
        said ? Sampling.UNSTATED : sampling);
  }

  private double @Nullable [] resolveAxis() {
    AxisUnit asked = ReadOptions.axisUnit(settings);
    AxisUnit unit = asked == AxisUnit.UNSTATED ? axisUnit : asked;
    double[] values = axisValues;
    if (values == null || unit == AxisUnit.NONE) {
      return null;
    }
    Range plain = new Range(Numbers.quantile(values, 0), Numbers.quantile(values, 1));
    if (!unit.isSpectral() && countsBands(values)) {
      note("The axis only counts the bands. Give it with the option 'wavenumbers'.");
      return null;
    } else if (!unit.isSpectral()) {
      unit = likelyUnit(plain, unit == AxisUnit.WAVELENGTH);
    } else if (unit != asked && isMislabelled(plain, unit)) {
      note(
          "The axis is labelled as "
              + unit.plural()
              + ", which is no infrared light, so it was taken as 1/cm"
              + CURE);
      unit = AxisUnit.WAVENUMBER;
    } else if (unit != AxisUnit.WAVENUMBER) {
      note("The axis was converted from " + unit.plural() + " to 1/cm, as its label asks" + CURE);
    }
    return unit.toWavenumbers(values);
  }

  /** Exports often leave a default unit over what are plainly wavenumbers. */
  private static boolean isMislabelled(Range plain, AxisUnit unit) {
    double wavenumber = unit.toWavenumber(plain.low());
    return plain.low() >= 300 && plain.high() <= 8000 && (wavenumber < 40 || wavenumber > 1e5);
  }

  private AxisUnit likelyUnit(Range plain, boolean calledWavelength) {
    String taken = "The axis has no unit, and was taken as ";
    boolean beyondMidInfrared = plain.low() >= 2000 && plain.high() > 4500;
    for (AxisUnit unit : List.of(AxisUnit.METRE, AxisUnit.MILLIMETRE, AxisUnit.MICROMETRE)) {
      if (plain.low() > 0 && unit.toWavenumber(plain.high()) > LEAST_WAVENUMBER) {
        note(taken + unit.plural() + ", since it ends too low for 1/cm" + CURE);
        return unit;
      }
    }
    if (calledWavelength && beyondMidInfrared) {
      note(taken + "nanometres, not 1/cm, since it is called a wavelength" + CURE);
      return AxisUnit.NANOMETRE;
    } else if (calledWavelength || beyondMidInfrared) {
      note(taken + "1/cm, though it could be nanometres" + CURE);
    }
    return AxisUnit.WAVENUMBER;
  }

  /** Whether the values are 0, 1, 2... or 1, 2, 3... */
  public static boolean countsBands(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] != values[0] + i) {
        return false;
      }
    }
    return values.length > 0 && (values[0] == 0 || values[0] == 1);
  }
}
