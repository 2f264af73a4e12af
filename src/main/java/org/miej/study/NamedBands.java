package org.miej.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Quantity;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/**
 * Measures the usual bands, and the user's own, in spectra of absorbance on one axis. Immutable.
 *
 * <p>A band's area lies above the straight line between its limits, so that an offset or a slope
 * which a correction has left does not count. It is negative where the spectrum sags. Its position
 * is where {@link PeakHeights} is greatest within its limits. Its height is the greatest in the
 * middle half of them, since near the limits a neighbour's flank may be higher.
 */
public final class NamedBands {
  public static final Option<Optional<List<NamedBand>>> BANDS =
      Option.text(
              "bands",
              "Own bands",
              "Bands to measure beside amide_I, amide_II, lipid, ester, phosphate and glycogen, such as rna:1110-1130,collagen:1325-1350. One of those six names gives that band other limits.",
              "",
              NamedBand::parseAll)
          .or("none");

  /** In many cells these are weak or a shoulder, and so have no position. */
  private static final Set<String> NO_POSITION = Set.of("lipid", "ester", "phosphate", "glycogen");

  private final Axis axis;
  private final PeakHeights heights;
  private final List<BandColumn> columns;
  private final List<NamedBand> measured;
  private final List<NamedBand> missing;

  private NamedBands(Axis axis, List<NamedBand> measured, List<NamedBand> missing) {
    this.axis = axis;
    this.measured = List.copyOf(measured);
    this.missing = List.copyOf(missing);
    heights = new PeakHeights(axis);
    columns =
        Arrays.stream(BandColumn.Kind.values())
            .flatMap(kind -> measured.stream().map(band -> new BandColumn(band, kind)))
            .filter(this::isMeasured)
            .toList();
  }

  /** Leaves out a usual band that the axis does not cover, and refuses one of the user's. */
  public static NamedBands on(Axis axis, Settings settings) {
    List<NamedBand> own = new ArrayList<>(settings.get(BANDS).orElse(List.of()));
    for (NamedBand band : own) {
      if (!covers(axis, band.range())) {
        throw new BadInputException(
            ("The band " + band + " is not covered by the spectra's " + axis)
                + ". Give limits within those, with at least three wavenumbers and no wide gap between them.");
      }
    }
    List<NamedBand> measured = new ArrayList<>();
    List<NamedBand> missing = new ArrayList<>();
    for (NamedBand usual : NamedBand.USUAL) {
      Optional<NamedBand> moved = own.stream().filter(b -> b.isCalled(usual.name())).findFirst();
      moved.ifPresent(own::remove);
      RangeSet range = moved.orElse(usual).range();
      (covers(axis, range) ? measured : missing).add(new NamedBand(usual.name(), range));
    }
    measured.addAll(own);
    return new NamedBands(axis, measured, missing);
  }

  /** Each band's area; if amide I is among them, the others' ratios to it; and some positions. */
  public List<BandColumn> columns() {
    return columns;
  }

  /** The usual bands that the axis does not cover. */
  public List<NamedBand> missing() {
    return missing;
  }

  /** A value for each column; NaN where the band holds one, and for a ratio with no amide I. */
  public double[] measure(double[] spectrum) {
    if (spectrum.length != axis.size()) {
      throw new IllegalArgumentException(spectrum.length + " values for " + axis);
    }
    return measure(spectrum, heights.of(spectrum));
  }

  /** The same, for a caller that has the spectrum's heights already. */
  public double[] measure(double[] spectrum, PeakHeights.Curve curve) {
    double[] areas =
        measured.stream()
            .mapToDouble(band -> new Band(axis, band.range(), true).area(spectrum))
            .toArray();
    double[] tops =
        measured.stream().mapToDouble(band -> curve.height(middleHalves(band.range()))).toArray();
    return columns.stream()
        .mapToDouble(
            column -> {
              int band = measured.indexOf(column.band());
              return switch (column.kind()) {
                case AREA -> areas[band];
                case AREA_RATIO -> ratio(areas, band);
                case HEIGHT_RATIO -> ratio(tops, band);
                case POSITION -> curve.position(column.band().range());
              };
            })
        .toArray();
  }

  private static double ratio(double[] values, int band) {
    return values[0] > 0 ? values[band] / values[0] : Double.NaN;
  }

  private static RangeSet middleHalves(RangeSet ranges) {
    return new RangeSet(ranges.parts().stream().map(NamedBands::middleHalf).toList());
  }

  private static Range middleHalf(Range range) {
    double quarter = (range.high() - range.low()) / 4;
    return new Range(range.low() + quarter, range.high() - quarter);
  }

  /** An area above a baseline means nothing where bands point down, or have been differentiated. */
  static boolean suits(Quantity quantity) {
    return Set.of(Quantity.ABSORBANCE, Quantity.UNLABELLED, Quantity.PHOTOTHERMAL)
        .contains(quantity);
  }

  private boolean isMeasured(BandColumn column) {
    NamedBand first = measured.get(0);
    return switch (column.kind()) {
      case AREA -> true;
      case AREA_RATIO, HEIGHT_RATIO ->
          first.isCalled(NamedBand.AMIDE_I.name()) && !column.band().equals(first);
      case POSITION -> !NO_POSITION.contains(column.band().name());
    };
  }

  static boolean covers(Axis axis, RangeSet ranges) {
    return ranges.parts().stream().allMatch(range -> covers(axis, range));
  }

  /** A laser's few wavenumbers may span a band and yet say nothing of its area. */
  private static boolean covers(Axis axis, Range range) {

    double[] inside = Arrays.stream(axis.toArray()).filter(range::contains).sorted().toArray();
    if (inside.length < 3
        || !BandPart.isMeasured(axis, range.low())
        || !BandPart.isMeasured(axis, range.high())) {
      return false;
    }
    double widest = Math.max(inside[0] - range.low(), range.high() - inside[inside.length - 1]);
    for (int i = 1; i < inside.length; i++) {
      widest = Math.max(widest, inside[i] - inside[i - 1]);
    }
    return widest <= (range.high() - range.low()) / 3;
  }
}
