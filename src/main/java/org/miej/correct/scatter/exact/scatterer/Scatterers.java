package org.miej.correct.scatter.exact.scatterer;

import java.util.List;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.optics.Instrument.Mode;
import org.miej.optics.LossTables;

/** The register of scatterers. */
public final class Scatterers {
  /** Makes a scatterer for an instrument and an axis. */
  public interface Factory {
    Scatterer create(LossTables tables, Basis basis);
  }

  /** A scatterer, the modes in which it can occur, and whether a cell can be one. */
  public record Entry(Factory factory, boolean forCells, Mode... modes) {
    public Entry(Factory factory, Mode... modes) {
      this(factory, true, modes);
    }
  }

  /** A scatterer a line, in the order in which they are tried. */
  public static final List<Entry> ALL =
      List.of(
          new Entry(Sphere::new, Mode.TRANSMISSION),
          new Entry(Mirror::new, Mode.TRANSFLECTION),
          new Entry(Fibre::new, false, Mode.TRANSMISSION));

  private Scatterers() {}

  /** Those of the entries that can occur in the tables' instrument, for cells or for any sample. */
  public static List<Scatterer> create(
      List<Entry> entries, LossTables tables, Basis basis, boolean anySample) {
    return entries.stream()
        .filter(entry -> anySample || entry.forCells())
        .filter(entry -> List.of(entry.modes()).contains(tables.instrument().mode()))
        .map(entry -> entry.factory().create(tables, basis))
        .toList();
  }
}
