package org.miej.correct.scatter.exact.scatterer;

import java.util.List;
import java.util.function.BiFunction;
import org.miej.correct.basis.Basis;
import org.miej.optics.Instrument.Mode;
import org.miej.optics.LossTables;

/** The register of scatterers. */
public final class Scatterers {
  /** How to make a scatterer, the mode in which it can occur, and whether a cell can be one. */
  public record Entry(
      BiFunction<LossTables, Basis, Scatterer> factory, Mode mode, boolean forCells) {}

  /** A scatterer a line, in the order in which they are tried. */
  public static final List<Entry> ALL =
      List.of(
          new Entry(Sphere::new, Mode.TRANSMISSION, true),
          new Entry(Mirror::new, Mode.TRANSFLECTION, true),
          new Entry(Fibre::new, Mode.TRANSMISSION, false));

  private Scatterers() {}

  /**
   * Those that can occur in the tables' instrument. Unless the basis names a material, it is of
   * cells.
   */
  public static List<Scatterer> create(List<Entry> entries, LossTables tables, Basis basis) {
    return entries.stream()
        .filter(entry -> entry.forCells || basis.material != null)
        .filter(entry -> entry.mode == tables.instrument().mode())
        .map(entry -> entry.factory.apply(tables, basis))
        .toList();
  }
}
