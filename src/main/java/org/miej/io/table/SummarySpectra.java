package org.miej.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.io.cube.Blocks;
import org.miej.io.disk.Faults;
import org.miej.io.layout.PlacedCube;
import org.miej.io.reading.Reading;
import org.miej.io.text.TextList;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo.Column;

/**
 * Leaves out those of a table's spectra that only sum up or differentiate the others. A title
 * cannot tell, since SD is also a strain of rat and Max a dose: the values must be what the title
 * says.
 *
 * <p>A row or column is left out in three cases:
 *
 * <ul>
 *   <li>Its title is sum, total, mean, median, minimum, maximum, SD or variance, and its values are
 *       that statistic, within their rounding, at 32 bands across the axis: of all spectra, of
 *       those before it or since the last summary, or of those before it that share a label.
 *   <li>Its title is SD or variance, and it follows a title such as {@code control mean} or {@code
 *       Absorbance}, and is under half as large.
 *   <li>It is a row with one of these titles that fills only one or two cells.
 * </ul>
 *
 * <p>Any other is a spectrum. A note says so too, unless two neighbours share the title, as in a
 * class.
 */
final class SummarySpectra {
  private static final int SAMPLED_BANDS = 32;
  private static final int LABELS_EXAMINED = 8;

  /** A title that more spectra bear is a class, which spares the test of each. */
  private static final int MOST_ALIKE = 200;

  private final Supplier<Cube> table;
  private final Reading reading;
  private final List<List<String>> labels;
  private final int count;
  private final BitSet titled = new BitSet();
  private final BitSet leftOut = new BitSet();
  private float[][] sample = new float[0][];
  private @Nullable Cube whole;

  private record Claim(int spectrum, List<String> label, String title, Statistic statistic) {}

  /**
   * @param table gives all as a list, as the reading describes it at the time
   * @param labels each has a text for each spectrum
   * @param place what a spectrum is in this table, such as "A row"
   */
  SummarySpectra(Supplier<Cube> table, List<List<String>> labels, String place, Reading reading) {
    this.table = table;
    this.reading = reading;
    this.labels = labels.subList(0, Math.min(labels.size(), LABELS_EXAMINED));
    count = labels.isEmpty() ? 0 : labels.get(0).size();
    leftOut.or(Derivatives.among(this::whole, this.labels, count, reading));
    List<Claim> claims = claims();
    if (claims.isEmpty()) {
      return;
    }
    sample = sample(whole());
    for (Claim claim : claims) {
      if (!leftOut.get(claim.spectrum) && (sumsUp(claim) || isSpreadOfMean(claim))) {
        leftOut.set(claim.spectrum);
        reading.note(note(place, claim.title));
      }
    }
    List<Claim> kept = claims.stream().filter(claim -> !leftOut.get(claim.spectrum)).toList();
    List<String> classes =
        kept.stream().filter(one -> twins(one).findAny().isPresent()).map(Claim::title).toList();
    for (Claim claim : kept) {
      if (count > 1 && !classes.contains(claim.title)) {
        reading.note(
            "%s, titled %s, was kept as a spectrum, since its values do not sum up the others. If it is none, remove it."
                .formatted(place, Faults.quote(claim.title)));
      }
    }
  }

  private Cube whole() {
    whole = whole == null ? table.get() : whole;
    return whole;
  }

  static String note(String place, String title) {
    return place
        + ", titled "
        + Faults.quote(title)
        + ", was taken for no spectrum and left out. If it is one, rename it.";
  }

  /** The places in the table of those that are spectra, among so many. */
  IntStream kept(int all) {
    return IntStream.range(0, all).filter(spectrum -> !leftOut.get(spectrum));
  }

  Column without(Column column) {
    if (leftOut.isEmpty()) {
      return column;
    }
    List<String> texts = new TextList();
    kept(count).forEach(spectrum -> texts.add(column.values().get(spectrum)));
    return new Column(column.title(), texts);
  }

  /** The spectra as a list, once the reading has their axis and labels. */
  Cube list() {
    Cube all = whole;
    if (all == null || leftOut.isEmpty()) {
      return table.get();
    }
    int[] kept = kept(count).toArray();
    return new PlacedCube(
        reading.list(kept.length, all.info().bands()),
        PlacedCube.bySpectrum(all, reading),
        i -> kept[i]);
  }

  private List<Claim> claims() {
    List<Claim> claims = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (int spectrum = 0; spectrum < count; spectrum++) {
      for (List<String> label : labels) {
        String title = label.get(spectrum);
        Statistic statistic = Statistic.titled(title);
        titled.set(spectrum, titled.get(spectrum) || statistic != null);
        if (statistic != null && counts.merge(title, 1, Integer::sum) <= MOST_ALIKE) {
          claims.add(new Claim(spectrum, label, title, statistic));
        }
      }
    }
    claims.removeIf(claim -> counts.getOrDefault(claim.title, 0) > MOST_ALIKE);
    return claims;
  }

  private static float[][] sample(Cube cube) {
    int bands = cube.info().bands();
    float[][] sample = new float[Math.min(bands, SAMPLED_BANDS)][cube.info().pixels()];
    Blocks.ofSpectra(
        cube,
        (first, size, block) -> {
          for (int band = 0; band < sample.length; band++) {
            for (int i = 0; i < size; i++) {
              sample[band][first + i] = block[i][band * bands / sample.length];
            }
          }
        });
    return sample;
  }

  /** A summary is of all spectra, of those before it or since the last one, or of its class. */
  private boolean sumsUp(Claim claim) {
    int at = claim.spectrum;
    // A spectrum that comes twice may well be the greatest so far.
    if (twins(claim).anyMatch(i -> Arrays.stream(sample).allMatch(band -> band[i] == band[at]))) {
      return false;
    }
    int last = leftOut.previousSetBit(leftOut.previousClearBit(at - 1));
    List<IntPredicate> sets =
        new ArrayList<>(List.of(i -> !titled.get(i), i -> i < at, i -> i < at && i > last));
    for (List<String> label : labels) {
      String own = label.get(at);
      sets.add(i -> i < at && label.get(i).equals(own));
    }
    return sets.stream()
        .map(set -> kept(count).filter(set).toArray())
        .anyMatch(members -> sumsUp(claim, members, false) || sumsUp(claim, members, true));
  }

  /** A spreadsheet's own formula takes in the header too, since the wavenumbers are numbers. */
  private boolean sumsUp(Claim claim, int[] members, boolean withHeader) {
    Axis axis = whole().info().axis();
    int agreeing = 0;
    double finest = slack(Arrays.stream(sample).mapToDouble(band -> band[claim.spectrum]));
    for (int at = 0; at < sample.length; at++) {
      float[] band = sample[at];
      float value = band[claim.spectrum];
      double header =
          withHeader && axis != null ? axis.at(at * axis.size() / sample.length) : Double.NaN;
      double[] others =
          DoubleStream.concat(
                  Arrays.stream(members).mapToDouble(i -> band[i]), DoubleStream.of(header))
              .filter(Double::isFinite)
              .toArray();
      if (Float.isFinite(value) && others.length > 1) {
        double own = Math.max(finest, slack(DoubleStream.of(value)));
        if (!claim.statistic.gives(value, own, others, slack(Arrays.stream(others).limit(8)))) {
          return false;
        }
        agreeing++;
      }
    }
    return agreeing > 1;
  }

  /** A mean and its far smaller spread may come without the spectra that they are of. */
  private boolean isSpreadOfMean(Claim claim) {
    int at = claim.spectrum;
    String before = at == 0 ? "" : claim.label.get(at - 1);
    if (!claim.statistic.isSpread()
        || !(Statistic.MEAN.isIn(before) || Titles.isOnlyQuantity(before))) {
      return false;
    }
    double spread = 0;
    double mean = 0;
    for (float[] band : sample) {
      if (Float.isFinite(band[at] + band[at - 1])) {
        spread += band[at] < 0 ? Double.POSITIVE_INFINITY : band[at];
        mean += Math.abs(band[at - 1]);
      }
    }
    return 2 * spread < mean && twins(claim).findAny().isEmpty();
  }

  /** The neighbours that have the same title. */
  private IntStream twins(Claim claim) {
    return IntStream.of(claim.spectrum - 1, claim.spectrum + 1)
        .filter(i -> i >= 0 && i < count && claim.label.get(i).equals(claim.title));
  }

  /** The least, since 0.1 may stand for 0.1000; and a zero tells nothing of the digits. */
  private static double slack(DoubleStream values) {
    return values
        .filter(x -> x != 0 && Double.isFinite(x))
        .map(SummarySpectra::slack)
        .min()
        .orElse(0);
  }

  /** Half of the last digit that was written, and what a sum in single precision loses. */
  private static double slack(double value) {
    int decimals = new BigDecimal(Float.toString((float) value)).stripTrailingZeros().scale();
    return 0.5 * Math.pow(10, -Math.max(0, decimals)) + 1e-6 * Math.abs(value);
  }
}
