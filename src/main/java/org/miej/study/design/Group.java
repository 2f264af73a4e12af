package org.miej.study.design;

import java.text.Normalizer;

/**
 * A group of cells.
 *
 * @param series empty in a study that has none
 */
public record Group(String series, String name) {
  public Group {
    series = tidy(series);
    name = tidy(name);
  }

  /** Names that look alike are alike, however their accents and blanks were typed. */
  static String tidy(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\s\\h]+", " ").strip();
  }

  /** A name that no group of another series has. */
  public String title() {
    return series.isEmpty() ? name : series + "/" + name;
  }
}
