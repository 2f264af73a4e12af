package org.miej.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/** A band that is known by a name, with its limits in 1/cm. */
public record NamedBand(String name, RangeSet range) {
  /** Nearly all of it is protein, so the other bands are given as ratios to it. */
  public static final NamedBand AMIDE_I = new NamedBand("amide_I", new Range(1600, 1700));

  public static final List<NamedBand> USUAL =
      List.of(
          AMIDE_I,
          new NamedBand("amide_II", new Range(1500, 1580)),
          new NamedBand("lipid", new Range(2830, 2980)),
          new NamedBand("ester", new Range(1720, 1760)),
          new NamedBand("phosphate", new Range(1190, 1280)),
          new NamedBand("glycogen", new Range(1000, 1060)));

  private static final Pattern ONE = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_ -]*?)\\s*[:=](.*)");

  public NamedBand(String name, Range range) {
    this(name, RangeSet.of(range));
  }

  /** Reads {@code NAME:RANGES}, or several joined by commas. */
  static List<NamedBand> parseAll(String text) {
    List<NamedBand> bands = new ArrayList<>();
    for (String part : text.split(",(?!\\s*\\d)", -1)) {
      Matcher matcher = ONE.matcher(part.strip());
      if (!matcher.matches()) {
        throw new IllegalArgumentException(
            "names that start with a letter, each with its limits, such as rna:1110-1130,collagen:1325-1350");
      }
      String name = String.valueOf(matcher.group(1));
      if (bands.stream().anyMatch(band -> band.isCalled(name))) {
        throw new IllegalArgumentException("each name once");
      }
      bands.add(new NamedBand(name, RangeSet.parse(String.valueOf(matcher.group(2)))));
    }
    return List.copyOf(bands);
  }

  /** Neither case nor the choice of blank, hyphen or underscore makes another name. */
  boolean isCalled(String other) {
    return name.replaceAll("[ -]", "_").equalsIgnoreCase(other.replaceAll("[ -]", "_"));
  }

  @Override
  public String toString() {
    return name + ":" + range;
  }
}
