package org.miej.study;

/** A column of a table: one measure of one band. */
public record BandColumn(NamedBand band, Kind kind) {
  /** What is measured. Only the area depends on the sample's thickness. */
  public enum Kind {
    AREA("%s (absorbance/cm)", "area"),
    AREA_RATIO("%s/amide_I", "area"),
    HEIGHT_RATIO("%s_height/amide_I_height", "height"),
    POSITION("%s_position (1/cm)", "position");

    private final String heading;
    private final String word;

    Kind(String heading, String word) {
      this.heading = heading;
      this.word = word;
    }

    public String word() {
      return word;
    }
  }

  /** Such as {@code lipid (absorbance/cm)} or {@code lipid/amide_I}. */
  public String heading() {
    return kind.heading.formatted(band.name());
  }
}
